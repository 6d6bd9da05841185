/** A key's text, `null` if it has none, or why the storage can't be read. */
export type StoredText = string | null | Error;

export interface StorageStore {
  read: (key: string) => StoredText;
  /** `null` removes the key. Returns an error if only memory took it. */
  write: (key: string, text: string | null) => Error | undefined;
  subscribe: (listener: () => void) => () => void;
}

/** Makes a storage area observable, with memory to fall back on. */
export function storageStore(
  area: 'localStorage' | 'sessionStorage',
): StorageStore {
  const listeners = new Set<() => void>();
  // Writes that the browser refused, each with the text it failed to replace.
  const unsaved = new Map<string, { text: string | null; over: StoredText }>();
  let blocked: Error | undefined;

  function readArea(key: string): StoredText {
    try {
      // Where storage is blocked, even `window.localStorage` throws.
      const text = window[area].getItem(key);
      blocked = undefined;
      return text;
    } catch (cause) {
      // React compares snapshots by identity, so repeat the same error.
      return (blocked ??= storageError(`Could not read ${area}`, cause));
    }
  }

  return {
    read(key) {
      const stored = readArea(key);
      const kept = unsaved.get(key);
      if (kept?.over === stored) return kept.text;
      // Another tab has written since, and the newer write wins.
      unsaved.delete(key);
      return stored;
    },

    write(key, text) {
      let error: Error | undefined;
      try {
        if (text === null) window[area].removeItem(key);
        else window[area].setItem(key, text);
        unsaved.delete(key);
      } catch (cause) {
        unsaved.set(key, { text, over: readArea(key) });
        error = storageError(`Could not save "${key}" to ${area}`, cause);
      }
      // The `storage` event goes to every tab except the one that wrote.
      listeners.forEach((listener) => listener());
      return error;
    },

    subscribe(listener) {
      listeners.add(listener);
      window.addEventListener('storage', listener);
      // A page in the back/forward cache may miss `storage` events.
      window.addEventListener('pageshow', listener);
      return () => {
        listeners.delete(listener);
        window.removeEventListener('storage', listener);
        window.removeEventListener('pageshow', listener);
      };
    },
  };
}

export function storageError(what: string, cause: unknown): Error {
  return new Error(`${what}: ${String(cause)}`, { cause });
}
