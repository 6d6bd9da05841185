import { useEffect, useState, type DependencyList } from 'react';
import { sameDeps, useKeyedState } from './keyedState';
import { readJson, type FetchError } from './request';
import { useRequestIdentity } from './requestIdentity';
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
  /** The values that make it a different list. Only a change in these goes to page 1, so a new token doesn't. @defaultValue everything in the request but the page */
  resetOn?: DependencyList;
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
    resetOn,
    parse = readJson<FetchedPage<Item>>,
    ...init
  } = options;

  // Each hook needs the other's result: the page makes the URL, and the
  // response has the total. Keeping the total in state closes the circle.
  const [total, setTotal] = useState<number>();
  const pagination = usePagination({ total, pageSize, initialPage });

  // With the position held still, only a different list changes the request.
  const probe = getUrl?.({ page: 1, pageSize: 1 }) ?? null;
  const identity = useRequestIdentity(probe, init);
  const list = probe === null ? null : (resetOn ?? [identity]);
  const isNewList = useFirstPage(list, pagination);

  const position = isNewList ? { ...pagination, page: 1 } : pagination;
  const { data, ...fetched } = useFetch(getUrl?.(position) ?? null, {
    ...init,
    parse: async (response) => checkPage(await parse(response)),
  });
  if ((data || isNewList) && data?.total !== total) setTotal(data?.total);

  return { items: data?.items ?? NO_ITEMS, total, ...fetched, ...pagination };
}

/** Goes to page 1 when `list` changes, and returns true until that is done. */
function useFirstPage(
  list: DependencyList | null,
  { page, setPage }: UsePaginationResult,
): boolean {
  // Going idle, and coming back to the same list, is not a change.
  const [last, setLast] = useState(list);
  if (list && !(last && sameDeps(list, last))) setLast(list);
  const known = list ?? last;
  const [{ isNew }, update] = useKeyedState<{ isNew: boolean }>(
    known ? [true, ...known] : [],
    (previous) => ({ isNew: previous !== undefined && last !== null }),
  );

  // During render, so that the new list is never shown on the old page.
  if (isNew && page !== 1) setPage(1);

  // And again afterwards. React forgets an update made during render if an
  // earlier `next()` is still waiting in a transition.
  useEffect(() => {
    if (!isNew) return;
    setPage(1);
    update(() => ({ isNew: false }));
  });

  return isNew;
}

function checkPage<Item>(page: FetchedPage<Item>): FetchedPage<Item> {
  if (Array.isArray(page?.items) && page.total >= 0) return page;
  throw new Error('A page must be { items, total }. Convert it with `parse`.');
}
