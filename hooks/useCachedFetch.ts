import { request, type RequestOptions } from './request';
import { useRequestIdentity } from './requestIdentity';
import { useCache, type UseCacheResult } from './useCache';
import type { UseFetchResult } from './useFetch';
import { useTimeout } from './useTimeout';

export interface UseCachedFetchOptions<T> extends RequestOptions<T> {
  /** How long a response is served to new readers without a request. @defaultValue 60000 */
  ttl?: number;
  /** Fetches again this long after each request ends. @defaultValue null */
  pollInterval?: number | null;
  /** Abort it to give up on a request. The request fails once all its readers have given up or left. */
  signal?: AbortSignal | null;
}

export interface UseCachedFetchResult<T>
  extends UseFetchResult<T>, Pick<UseCacheResult<T>, 'refresh' | 'mutate'> {
  /** When `data` arrived, as from `Date.now()`. */
  updatedAt: number | undefined;
  /** Fetches again for every reader, however fresh the cached copy is. */
  refetch: () => void;
}

/**
 * Fetches a URL through a shared cache. An old copy shows at once while a new
 * one loads.
 *
 * @param url What to fetch. Pass `null` to stay idle.
 * @param options Anything that `fetch` takes, and the options below. Requests
 * share a copy when `method`, `headers`, `body` and `credentials` match.
 *
 * @example
 * const { data, updatedAt } = useCachedFetch<User[]>('/api/users');
 */
export function useCachedFetch<T = unknown>(
  url: string | null,
  options: UseCachedFetchOptions<T> = {},
): UseCachedFetchResult<T> {
  const { ttl, pollInterval = null, signal, ...init } = options;

  // useFetch's request, with the cache deciding when to send it. The request is
  // shared, so one reader's `signal` goes to the cache and not to `fetch`.
  const { data, error, loading, updatedAt, invalidate, refresh, mutate } =
    useCache(
      useRequestIdentity(url, init),
      (signal) => request(url ?? '', init, signal),
      { ttl, signal },
    );

  useTimeout(refresh, loading || url === null ? null : pollInterval);

  return {
    data,
    error,
    loading,
    updatedAt,
    refetch: invalidate,
    refresh,
    mutate,
  };
}
