import type { StoredItems } from '../protocol';
import { changeItems } from '../storage-items';

/** Format 1: a JSON object of the demo's keys and their text values. */
export function demoStorageKey(id: string): string {
  return `hookbook:demo-storage:v1:${id}`;
}

function parse(text: string | null): Map<string, string> {
  try {
    const entries = Object.entries(JSON.parse(text ?? '{}'));
    return new Map(
      entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
    );
  } catch {
    return new Map();
  }
}

/**
 * A demo's `localStorage`, kept under one key of the page's own. Where that is blocked or full, it
 * lasts as long as the page does.
 */
export class DemoStorage {
  private items = new Map<string, string>();
  private saved = true;
  private readonly key: string;

  constructor(
    id: string,
    private readonly area: 'localStorage' | 'sessionStorage' = 'localStorage',
  ) {
    this.key = demoStorageKey(id);
  }

  read(): StoredItems {
    try {
      if (this.saved) this.items = parse(globalThis[this.area].getItem(this.key));
    } catch {
      this.saved = false;
    }
    return Object.fromEntries(this.items);
  }

  change(key: string | null, value: string | null): void {
    this.read();
    if (changeItems(this.items, key, value)) this.replace(Object.fromEntries(this.items));
  }

  replace(items: StoredItems): void {
    this.items = new Map(Object.entries(items));
    try {
      if (this.items.size === 0) globalThis[this.area].removeItem(this.key);
      else globalThis[this.area].setItem(this.key, JSON.stringify(items));
      this.saved = true;
    } catch {
      this.saved = false;
    }
  }

  /** Reports each item that the same demo changes in another browser tab. */
  subscribe(onChange: (key: string, value: string | null) => void): () => void {
    const listener = (event: StorageEvent): void => {
      if (event.key !== this.key) return;
      const [before, after] = [parse(event.oldValue), parse(event.newValue)];
      for (const key of new Set([...before.keys(), ...after.keys()])) {
        if (before.get(key) !== after.get(key)) onChange(key, after.get(key) ?? null);
      }
    };
    addEventListener('storage', listener);
    return () => removeEventListener('storage', listener);
  }
}
