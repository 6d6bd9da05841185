import { request, requestKey, type RequestOptions } from './request';
import { useCache } from './useCache';
import type { UseFetchResult } from './useFetch';
import { useTimeout } from './useTimeout';

export interface UseCachedFetchOptions<T> extends RequestOptions<T> {
  /** How long a response is served to new readers without a request. @defaultValue 60000 */
  ttl?: number;
  /** Fetches again this long after each request ends. @defaultValue null */
  pollInterval?: number | null;
  /** Text only, because the body is part of the cache's key. */
  body?: string | URLSearchParams | null;
}

export interface UseCachedFetchResult<T> extends UseFetchResult<T> {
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
  const { ttl, pollInterval = null, ...init } = options;

  // useFetch's request, with the cache deciding when to send it.
  const { data, error, loading, updatedAt, invalidate } = useCache(
    url === null ? null : requestKey(url, init),
    (signal) => request(url ?? '', init, signal),
    { ttl },
  );

  useTimeout(invalidate, loading || url === null ? null : pollInterval);

  return { data, error, loading, updatedAt, refetch: invalidate };
}
