import { useState } from 'react';
import { readJson, requestKey, type FetchError } from './request';
import { useFetch, type UseFetchOptions } from './useFetch';
import { usePagination, type UsePaginationResult } from './usePagination';

export interface FetchedPage<Item> {
  /** The items on this page. */
  items: Item[];
  /** How many items there are on all pages together. */
  total: number;
}

export interface UsePaginatedFetchOptions<Item> extends UseFetchOptions<
  FetchedPage<Item>
> {
  /** How many items a page holds, until `setPageSize` is called. @defaultValue 10 */
  pageSize?: number;
  /** The page to start on. @defaultValue 1 */
  initialPage?: number;
}

export interface UsePaginatedFetchResult<Item> extends UsePaginationResult {
  /** The current page's items. Empty until they arrive. */
  items: readonly Item[];
  /** How many items there are in all, once a page has said. */
  total: number | undefined;
  /** Why the latest request failed. */
  error: FetchError | undefined;
  /** Whether a request is under way. */
  loading: boolean;
  /** Fetches the current page again. */
  refetch: () => void;
}

const NO_ITEMS = [] as const;

/**
 * Fetches a list from a server one page at a time.
 *
 * @param getUrl Builds a page's URL, or returns `null` to stay idle. When
 * anything else in the request changes, such as a filter, it goes to page 1.
 * @param options The options of `useFetch` and `usePagination`. The response
 * must be `{ items, total }`, or be turned into that by `parse`.
 *
 * @example
 * const { items, next } = usePaginatedFetch<Product>(
 *   ({ page, pageSize }) => `/api/products?page=${page}&pageSize=${pageSize}`,
 * );
 */
export function usePaginatedFetch<Item = unknown>(
  getUrl:
    ((position: { page: number; pageSize: number }) => string | null) | null,
  options: UsePaginatedFetchOptions<Item> = {},
): UsePaginatedFetchResult<Item> {
  const {
    pageSize,
    initialPage,
    parse = readJson<FetchedPage<Item>>,
    ...init
  } = options;

  // Each hook needs the other's result: the page makes the URL, and the
  // response has the total. Keeping the total in state closes the circle.
  const [total, setTotal] = useState<number>();
  const pagination = usePagination({ total, pageSize, initialPage });
  const { data, ...fetched } = useFetch(getUrl?.(pagination) ?? null, {
    ...init,
    parse: async (response) => checkPage(await parse(response)),
  });
  if (data && data.total !== total) setTotal(data.total);

  // With the position held still, only a different list changes the request.
  const probe = getUrl?.({ page: 1, pageSize: 1 }) ?? null;
  const list = probe === null ? null : requestKey(probe, init);
  const [lastList, setLastList] = useState(list);
  if (list !== null && list !== lastList) {
    setLastList(list);
    setTotal(data?.total);
    if (lastList !== null) pagination.setPage(1);
  }

  return { items: data?.items ?? NO_ITEMS, total, ...fetched, ...pagination };
}

function checkPage<Item>(page: FetchedPage<Item>): FetchedPage<Item> {
  if (Array.isArray(page?.items) && page.total >= 0) return page;
  throw new Error('A page must be { items, total }. Convert it with `parse`.');
}
