import { useCallback, useEffect, useMemo, useSyncExternalStore } from 'react';
import { cancelOn, mutate, nextLoad } from './cacheActions';
import * as cache from './cacheStore';
import { unlessExpired } from './signals';
import type { AsyncOutcome } from './useAsyncCallback';
import { useLatest } from './useLatest';

export interface UseCacheOptions {
  /** How long a value is served to new readers without loading again. @defaultValue 60000 */
  ttl?: number;
  /** Abort it to give up on a load. The load fails once all its readers have given up or left. */
  signal?: AbortSignal | null;
}

export interface UseCacheResult<T> {
  /** The cached value, fresh or not. */
  data: T | undefined;
  /** Why the latest load failed. `data` keeps the last good value. */
  error: Error | undefined;
  /** Whether the key is loading, for the first time or behind old data. */
  loading: boolean;
  /** When `data` arrived, as from `Date.now()`. */
  updatedAt: number | undefined;
  /** Marks this key out of date, so that it loads again for all its readers. */
  invalidate: () => void;
  /** Loads again, and keeps any `error` until that ends. Never rejects: resolves to `{ ok, data }` or `{ ok, error }`. */
  refresh: () => Promise<AsyncOutcome<T>>;
  /** Shows `update(data)` at once and calls `save`. Undoes the update if that fails, then loads again. Resolves to the outcome of `save`. */
  mutate<Saved>(
    update: (data: T) => T,
    save: () => Saved | PromiseLike<Saved>,
  ): Promise<AsyncOutcome<Saved>>;
  /** Forgets the data of every key, as on signing out. Keys in use load again. */
  clearAll: () => void;
}

const IDLE = 'There is nothing to load while the key or URL is null.';

/**
 * Loads a value once and shares it with every component that asks for its key.
 *
 * @param key Names the value. Include everything that `load` depends on. Pass
 * `null` to stay idle.
 * @param load Gets a signal that aborts when no component wants the result.
 * @param options How long a value stays fresh, and when to give up.
 *
 * @example
 * const { data } = useCache(`user:${id}`, (signal) => getUser(id, signal));
 */
export function useCache<T>(
  key: string | null,
  load: (signal: AbortSignal) => T | PromiseLike<T>,
  options: UseCacheOptions = {},
): UseCacheResult<T> {
  const { ttl = 60_000, signal } = options;
  const latestRef = useLatest({ key, load, ttl, signal });

  const loadIfStale = useCallback(() => {
    const { key: current, load, ttl } = latestRef.current;
    if (key !== null && key === current) void cache.loadIfStale(key, load, ttl);
  }, [key, latestRef]);

  const subscribe = useCallback(
    (notify: () => void) =>
      key === null
        ? () => {}
        : cache.subscribe(key, { notify, load: loadIfStale }),
    [key, loadIfStale],
  );
  const { data, error, loading, updatedAt, version } = useSyncExternalStore(
    subscribe,
    () => (key === null ? cache.MISSING : cache.read(key)),
    () => cache.MISSING,
  );

  useEffect(loadIfStale, [loadIfStale, version]);

  useEffect(() => {
    const signal = unlessExpired(latestRef.current.signal);
    if (key !== null && loading && signal) return cancelOn(key, signal);
  }, [key, loading, version, latestRef]);

  const actions = useMemo(
    () => ({
      invalidate(): void {
        const { key } = latestRef.current;
        if (key !== null) cache.invalidate(key);
      },
      async refresh(): Promise<AsyncOutcome<T>> {
        const { key } = latestRef.current;
        if (key === null) return { ok: false, error: new Error(IDLE) };
        cache.invalidate(key, cache.read(key).error);
        return nextLoad(key) as Promise<AsyncOutcome<T>>;
      },
      mutate: <Saved>(
        update: (data: T) => T,
        save: () => Saved | PromiseLike<Saved>,
      ) => mutate(latestRef.current.key, (data) => update(data as T), save),
    }),
    [latestRef],
  );

  return {
    data: data as T | undefined,
    error,
    loading: loading && key !== null,
    updatedAt,
    ...actions,
    clearAll: cache.clearAll,
  };
}
