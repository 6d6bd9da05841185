import { useMemo, useState } from 'react';
import { searchRows } from './searchRows';
import { usePagination, type UsePaginationResult } from './usePagination';
import { useSorting, type Sort, type UseSortingOptions } from './useSorting';

export interface UseTableOptions<Row> extends UseSortingOptions<Row> {
  /** How many rows a page holds, until `setPageSize` is called. @defaultValue 10 */
  pageSize?: number;
  /** The page to start on. If `rows` is empty at first, it waits for them. @defaultValue 1 */
  initialPage?: number;
  /** The search text to start with. @defaultValue '' */
  initialQuery?: string;
  /** The fields that the query searches. @defaultValue every text and number field */
  searchKeys?: readonly (keyof Row & string)[];
  /** A further test that a row must pass, whatever the query. */
  filter?: (row: Row) => boolean;
}

export interface UseTableResult<Row> extends UsePaginationResult {
  /** The rows of the current page. */
  rows: readonly Row[];
  /** The matching rows of all pages, in order: for totals and exports. */
  matches: readonly Row[];
  /** The search text. */
  query: string;
  /** Searches for rows that hold every word, and goes to page 1. */
  setQuery: (query: string) => void;
  /** The current field and direction, or `null`. */
  sort: Sort<Row> | null;
  /** Sorts by a field or reverses it, and goes to page 1. */
  toggleSort: (key: keyof Row & string) => void;
  /** Sets or clears the sort, and goes to page 1. */
  setSort: (sort: Sort<Row> | null) => void;
}

const EMPTY_PAGE = {
  page: 1,
  pageCount: 1,
  start: 0,
  end: 0,
  hasNext: false,
  hasPrevious: false,
};

/**
 * Searches, sorts and pages a list of rows, and keeps the three in step.
 *
 * @param rows Every row, in its natural order.
 * @param options What to search, how to sort, the page size, and where to start.
 *
 * @example
 * const table = useTable(orders, { pageSize: 20, searchKeys: ['customer'] });
 */
export function useTable<Row extends object>(
  rows: readonly Row[],
  options: UseTableOptions<NoInfer<Row>> = {},
): UseTableResult<Row> {
  const { pageSize, initialPage, initialQuery = '' } = options;
  const { searchKeys, filter } = options;
  const [query, setQuery] = useState(initialQuery);

  // Sorted first, so that typing doesn't sort the rows again.
  const { rows: sorted, sort, toggleSort, setSort } = useSorting(rows, options);

  const matches = useMemo(() => {
    const allowed = filter ? sorted.filter((row) => filter(row)) : sorted;
    return searchRows(allowed, query, searchKeys);
  }, [sorted, filter, query, searchKeys]);

  // Rows that are still loading must not move a link to page 3 back to page 1.
  const [waiting, setWaiting] = useState(initialPage !== undefined);
  if (waiting && rows.length > 0) setWaiting(false);
  const total = waiting && rows.length === 0 ? null : matches.length;

  const paged = usePagination({ total, pageSize, initialPage });
  const pagination = total === null ? { ...paged, ...EMPTY_PAGE } : paged;
  const { start, end, setPage } = pagination;

  // Page 3 of another search or order has nothing to do with this page 3.
  const actions = useMemo(() => {
    const fromFirstPage =
      <Value>(action: (value: Value) => void) =>
      (value: Value): void => {
        action(value);
        setPage(1);
      };
    return {
      setQuery: fromFirstPage<string>(setQuery),
      toggleSort: fromFirstPage(toggleSort),
      setSort: fromFirstPage(setSort),
    };
  }, [toggleSort, setSort, setPage]);

  const page = useMemo(() => matches.slice(start, end), [matches, start, end]);

  return { ...pagination, ...actions, rows: page, matches, query, sort };
}
