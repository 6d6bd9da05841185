import { toError } from './toError';
import type { AsyncOutcome } from './useAsyncCallback';

/** What components read. Replaced, never changed, so React sees each update. */
export interface CacheSnapshot {
  data?: unknown;
  error?: Error;
  updatedAt?: number;
  loading: boolean;
  /** Rises when the key is invalidated, which tells its readers to load. */
  version: number;
}

/** One mounted and visible `useCache`. */
export interface Reader {
  notify: () => void;
  /** Calls `loadIfStale` with this reader's loader. */
  load: () => void;
}

export interface Entry {
  snapshot: CacheSnapshot;
  readers: Set<Reader>;
  /** The signals of readers that no longer want the load under way. */
  cancelled: AbortSignal[];
  /** Told how the next load ends. */
  waiting: ((outcome: AsyncOutcome<unknown>) => void)[];
  /** Present while a load is under way. */
  controller?: AbortController;
  /** Present while optimistic updates are being saved. */
  draft?: { base: unknown; edits: Set<Edit> };
}

export interface Edit {
  update: (data: unknown) => unknown;
  saved: boolean;
}

export const MISSING: CacheSnapshot = { loading: true, version: 0 };
const MAX_UNUSED_KEYS = 100;

// Only effects and actions write here, so on a server it stays empty and
// nothing passes from one visitor to the next.
export const entries = new Map<string, Entry>();

export function read(key: string): CacheSnapshot {
  return entries.get(key)?.snapshot ?? MISSING;
}

/** Finds or makes a key's entry. `tidy` removes it if it stays unused. */
export function open(key: string): Entry {
  const entry = entries.get(key) ?? {
    snapshot: MISSING,
    readers: new Set(),
    cancelled: [],
    waiting: [],
  };
  entries.set(key, entry);
  return entry;
}

export function subscribe(key: string, reader: Reader): () => void {
  const { readers } = open(key);
  readers.add(reader);
  return () => {
    readers.delete(reader);
    // Another reader may take over in the same commit, as in StrictMode.
    queueMicrotask(() => tidy(key));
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
  if (!loading) publish(entry, { loading: true, error: undefined });
  let outcome: AsyncOutcome<unknown>;
  try {
    outcome = { ok: true, data: await load(signal) };
  } catch (thrown) {
    outcome = { ok: false, error: toError(thrown) };
  }
  if (!signal.aborted) finish(entry, outcome);
}

function finish(entry: Entry, outcome: AsyncOutcome<unknown>): void {
  entry.controller = undefined;
  const done = { loading: false, error: undefined };
  if (!outcome.ok) publish(entry, { ...done, error: outcome.error });
  // This answer may or may not include the saves under way. A load follows them.
  else if (entry.draft) publish(entry, done);
  else publish(entry, { ...done, data: outcome.data, updatedAt: Date.now() });
  entry.waiting.splice(0).forEach((resolve) => resolve(outcome));
}

/** Marks a key out of date. A load under way may be too, so it is aborted. */
export function invalidate(key: string, keptError?: Error): void {
  const entry = entries.get(key);
  if (!entry) return;
  abort(entry);
  const version = entry.snapshot.version + 1;
  publish(entry, { loading: true, error: keptError, version });
}

export function clearAll(): void {
  for (const [key, entry] of [...entries]) {
    entry.snapshot = { ...MISSING, version: entry.snapshot.version };
    entry.draft = undefined;
    if (entry.readers.size > 0) invalidate(key);
    else tidy(key);
  }
}

/** Ends a load that no reader wants, and forgets the oldest unused keys. */
export function tidy(key: string): void {
  const entry = entries.get(key);
  if (!entry) return;
  const { readers, cancelled, controller } = entry;
  if (readers.size > 0) {
    if (!controller || cancelled.length < readers.size) return;
    abort(entry);
    return finish(entry, { ok: false, error: toError(cancelled[0]?.reason) });
  }

  abort(entry);
  for (const resolve of entry.waiting.splice(0)) {
    resolve({ ok: false, error: new Error('No component reads this key.') });
  }

  // A Map keeps insertion order, so re-adding sorts keys by their last use.
  entries.delete(key);
  if (entry.snapshot.updatedAt !== undefined) entries.set(key, entry);

  // A key with work left has its own `tidy` still to come.
  const unused = [...entries].filter(
    ([, old]) => !old.readers.size && !old.controller && !old.waiting.length,
  );
  for (const [oldKey] of unused.slice(0, -MAX_UNUSED_KEYS)) {
    entries.delete(oldKey);
  }
}

function abort(entry: Entry): void {
  entry.controller?.abort();
  entry.controller = undefined;
}

export function publish(entry: Entry, changes: Partial<CacheSnapshot>): void {
  entry.snapshot = { ...entry.snapshot, ...changes };
  entry.readers.forEach((reader) => reader.notify());
}
