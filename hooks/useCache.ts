import { useCallback, useEffect, useSyncExternalStore } from 'react';
import * as cache from './cacheStore';
import { useLatest } from './useLatest';

export interface UseCacheOptions {
  /** How long a value is served to new readers without loading again. @defaultValue 60000 */
  ttl?: number;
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
  /** Forgets the data of every key, as on signing out. Keys in use load again. */
  clearAll: () => void;
}

/**
 * Loads a value once and shares it with every component that asks for its key.
 *
 * @param key Names the value. Include everything that `load` depends on. Pass
 * `null` to stay idle.
 * @param load Gets a signal that aborts when no component wants the result.
 * @param options How long a value stays fresh.
 *
 * @example
 * const { data } = useCache(`user:${id}`, (signal) => getUser(id, signal));
 */
export function useCache<T>(
  key: string | null,
  load: (signal: AbortSignal) => T | PromiseLike<T>,
  options: UseCacheOptions = {},
): UseCacheResult<T> {
  const { ttl = 60_000 } = options;
  const latestRef = useLatest({ key, load, ttl });

  const subscribe = useCallback(
    (listener: () => void) =>
      key === null ? () => {} : cache.subscribe(key, listener),
    [key],
  );
  const { data, error, loading, updatedAt, version } = useSyncExternalStore(
    subscribe,
    () => (key === null ? cache.MISSING : cache.read(key)),
    () => cache.MISSING,
  );

  useEffect(() => {
    const { load, ttl } = latestRef.current;
    if (key !== null) void cache.loadIfStale(key, load, ttl);
  }, [key, version, latestRef]);

  const invalidate = useCallback(() => {
    const { key } = latestRef.current;
    if (key !== null) cache.invalidate(key);
  }, [latestRef]);

  return {
    data: data as T | undefined,
    error,
    loading: loading && key !== null,
    updatedAt,
    invalidate,
    clearAll: cache.clearAll,
  };
}
