import { toError } from './toError';

/** What components read. Replaced, never changed, so React sees each update. */
export interface CacheSnapshot {
  data?: unknown;
  error?: Error;
  updatedAt?: number;
  loading: boolean;
  /** Rises when the key is invalidated, which tells its readers to load. */
  version: number;
}

interface Entry {
  snapshot: CacheSnapshot;
  listeners: Set<() => void>;
  /** Present while a load is under way. */
  controller?: AbortController;
}

export const MISSING: CacheSnapshot = { loading: true, version: 0 };
const MAX_UNUSED_KEYS = 100;

// Only effects and actions write here, so on a server it stays empty and
// nothing passes from one visitor to the next.
const entries = new Map<string, Entry>();

export function read(key: string): CacheSnapshot {
  return entries.get(key)?.snapshot ?? MISSING;
}

export function subscribe(key: string, listener: () => void): () => void {
  const entry = entries.get(key) ?? { snapshot: MISSING, listeners: new Set() };
  entries.set(key, entry);
  entry.listeners.add(listener);
  return () => {
    entry.listeners.delete(listener);
    // Another reader may take over in the same commit, as in StrictMode.
    queueMicrotask(() => release(key));
  };
}

/** Loads a key that has readers, unless it is fresh or already on its way. */
export async function loadIfStale(
  key: string,
  load: (signal: AbortSignal) => unknown,
  ttl: number,
): Promise<void> {
  const entry = entries.get(key);
  if (!entry || entry.controller) return;
  const { loading, error, updatedAt = -Infinity } = entry.snapshot;
  if (!loading && !error && Date.now() - updatedAt < ttl) return;

  const { signal } = (entry.controller = new AbortController());
  publish(entry, { loading: true, error: undefined });
  let outcome: Partial<CacheSnapshot>;
  try {
    outcome = { data: await load(signal), updatedAt: Date.now() };
  } catch (thrown) {
    outcome = { error: toError(thrown) };
  }
  if (signal.aborted) return;
  entry.controller = undefined;
  publish(entry, { ...outcome, loading: false });
}

/** Marks a key out of date. A load under way may be too, so it is aborted. */
export function invalidate(key: string): void {
  const entry = entries.get(key);
  if (!entry) return;
  abort(entry);
  const version = entry.snapshot.version + 1;
  publish(entry, { loading: true, error: undefined, version });
}

export function clearAll(): void {
  for (const [key, entry] of [...entries]) {
    entry.snapshot = { ...MISSING, version: entry.snapshot.version };
    if (entry.listeners.size > 0) invalidate(key);
    else release(key);
  }
}

/** Tidies up after a key's last reader. */
function release(key: string): void {
  const entry = entries.get(key);
  if (!entry || entry.listeners.size > 0) return;
  abort(entry);

  // A Map keeps insertion order, so re-adding sorts keys by their last use.
  entries.delete(key);
  if (entry.snapshot.updatedAt !== undefined) entries.set(key, entry);

  const unused = [...entries].filter(([, { listeners }]) => !listeners.size);
  for (const [oldKey, old] of unused.slice(0, -MAX_UNUSED_KEYS)) {
    abort(old);
    entries.delete(oldKey);
  }
}

function abort(entry: Entry): void {
  entry.controller?.abort();
  entry.controller = undefined;
}

function publish(entry: Entry, changes: Partial<CacheSnapshot>): void {
  entry.snapshot = { ...entry.snapshot, ...changes };
  entry.listeners.forEach((listener) => listener());
}
