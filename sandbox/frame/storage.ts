import type { RunOptions, StoredItems } from '../protocol';
import { changeItems, STORAGE_QUOTA } from '../storage-items';
import { receive, send } from './bridge';

type Area = keyof RunOptions['storage'];

const contents = new WeakMap<object, { area: Area; items: Map<string, string> }>();

function itemsOf(storage: object): Map<string, string> {
  const content = contents.get(storage);
  if (!content) throw new TypeError('Illegal invocation');
  return content.items;
}

function write(storage: object, key: string | null, value: string | null): void {
  if (!changeItems(itemsOf(storage), key, value)) {
    const message = `A demo can store ${STORAGE_QUOTA.toLocaleString('en')} characters.`;
    throw new DOMException(message, 'QuotaExceededError');
  }
  send({ type: 'storage', area: contents.get(storage)?.area ?? 'local', key, value });
}

/** A sandboxed frame has no storage of its own. This one's contents are kept by the page. */
class Storage {
  get length(): number {
    return itemsOf(this).size;
  }
  key(index: number): string | null {
    return [...itemsOf(this).keys()][index] ?? null;
  }
  getItem(key: string): string | null {
    return itemsOf(this).get(String(key)) ?? null;
  }
  setItem(key: string, value: string): void {
    write(this, String(key), String(value));
  }
  removeItem(key: string): void {
    write(this, String(key), null);
  }
  clear(): void {
    write(this, null, null);
  }
}

/** Items are also properties, as in `localStorage.theme` and `Object.keys(localStorage)`. */
function createStorage(area: Area, initial: StoredItems): Storage {
  const items = new Map(Object.entries(initial));
  const has = (key: string | symbol): key is string => items.has(key as string);
  const storage: Storage = new Proxy(new Storage(), {
    get: (target, key, self) =>
      key in target || !has(key) ? Reflect.get(target, key, self) : items.get(key),
    set: (_, key, value) => (write(storage, String(key), String(value)), true),
    deleteProperty: (_, key) => (write(storage, String(key), null), true),
    has: (target, key) => key in target || has(key),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      has(key)
        ? { value: items.get(key), writable: true, enumerable: true, configurable: true }
        : undefined,
  });
  contents.set(storage, { area, items });
  return storage;
}

export function installStorage(initial: RunOptions['storage']): void {
  const localStorage = createStorage('local', initial.local);
  const sessionStorage = createStorage('session', initial.session);
  for (const [name, value] of Object.entries({ Storage, localStorage, sessionStorage })) {
    Object.defineProperty(window, name, { configurable: true, get: () => value });
  }

  // A change made in another tab, real or simulated.
  receive('storage', ({ key, value }) => {
    const oldValue = key === null ? null : localStorage.getItem(key);
    if (key !== null && oldValue === value) return;
    changeItems(itemsOf(localStorage), key, value);
    const event = new StorageEvent('storage', { key, oldValue, newValue: value });
    dispatchEvent(Object.defineProperty(event, 'storageArea', { value: localStorage }));
  });
}
