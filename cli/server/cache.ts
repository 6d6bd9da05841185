/** Gives the value kept for a key, or makes one if there is none of this revision. */
type Cache<Value> = (key: string, revision: string, make: () => Promise<Value>) => Promise<Value>;

/** Makes a cache that drops its least recently used values once their sizes add up to over `limit`. */
export function createCache<Value>(limit: number, sizeOf: (value: Value) => number): Cache<Value> {
  // A Map keeps the order of insertion, so its first entry is the one unused for longest.
  const entries = new Map<string, { revision: string; value: Promise<Value>; size: number }>();
  let total = 0;

  function drop(key: string): void {
    total -= entries.get(key)?.size ?? 0;
    entries.delete(key);
  }

  return (key, revision, make) => {
    const kept = entries.get(key);
    if (kept?.revision === revision) {
      entries.delete(key);
      entries.set(key, kept);
      return kept.value;
    }

    drop(key);
    const entry = { revision, value: make(), size: 0 };
    entries.set(key, entry);
    // The entry may have been dropped or replaced by the time that its value is ready.
    entry.value.then(
      (value) => {
        if (entries.get(key) !== entry) return;
        entry.size = sizeOf(value);
        total += entry.size;
        for (const oldest of entries.keys()) {
          if (total <= limit) break;
          drop(oldest);
        }
      },
      () => {
        if (entries.get(key) === entry) drop(key);
      },
    );
    return entry.value;
  };
}
