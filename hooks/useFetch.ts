import { useCallback } from 'react';
import { useKeyedState } from './keyedState';
import { request, type FetchError, type RequestOptions } from './request';
import { useRequestIdentity } from './requestIdentity';
import { useAsync } from './useAsync';
import { useTimeout } from './useTimeout';

export type { FetchError };

export interface UseFetchOptions<T> extends RequestOptions<T> {
  /** Fetches again this long after each request ends. @defaultValue null */
  pollInterval?: number | null;
  /** Keeps the old `data` while a new URL loads. @defaultValue false */
  keepPreviousData?: boolean;
}

export interface UseFetchResult<T> {
  /** The parsed body. It stays through a refetch, even a failed one. */
  data: T | undefined;
  /** Why the latest request failed, with `status` and `body` if the server answered. It stays while a poll is under way. */
  error: FetchError | undefined;
  /** Whether a request is under way, retries and polls included. */
  loading: boolean;
  /** Fetches again, aborting any request that is under way. */
  refetch: () => void;
}

/**
 * Fetches a URL, and again whenever the request changes. The latest wins.
 *
 * @param url What to fetch. Pass `null` to stay idle.
 * @param options Anything that `fetch` takes, and the options below. A change
 * of `method`, `headers`, `body` or `credentials` starts a new request.
 *
 * @example
 * const { data, error, loading } = useFetch<User>(`/api/users/${id}`);
 */
export function useFetch<T = unknown>(
  url: string | null,
  options: UseFetchOptions<T> = {},
): UseFetchResult<T> {
  const { pollInterval = null, keepPreviousData, ...init } = options;

  const identity = useRequestIdentity(url, init);
  const { data, error, loading, reload } = useAsync(
    url === null ? null : (signal) => request(url, init, signal),
    [identity],
    { keepPreviousData },
  );

  // A reload clears the error. A poll keeps it, or the message would blink.
  const [keptError, keep] = useKeyedState<Error | undefined>(
    [identity],
    () => undefined,
  );
  function poll(): void {
    keep(() => error);
    reload();
  }
  const refetch = useCallback(() => {
    keep(() => undefined);
    reload();
  }, [keep, reload]);

  // A timeout, not an interval: a slow server never has two polls to answer.
  useTimeout(poll, loading || url === null ? null : pollInterval);

  return { data, error: loading ? keptError : error, loading, refetch };
}
