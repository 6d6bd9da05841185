import { useMemo, useState } from 'react';
import { usePagination, type UsePaginationResult } from './usePagination';
import { useSorting, type Sort, type UseSortingOptions } from './useSorting';

export interface UseTableOptions<Row> extends UseSortingOptions<Row> {
  /** How many rows a page holds, until `setPageSize` is called. @defaultValue 10 */
  pageSize?: number;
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

/**
 * Searches, sorts and pages a list of rows, and keeps the three in step.
 *
 * @param rows Every row, in its natural order.
 * @param options What to search, how to sort, and the page size.
 *
 * @example
 * const table = useTable(orders, { pageSize: 20, searchKeys: ['customer'] });
 */
export function useTable<Row extends object>(
  rows: readonly Row[],
  options: UseTableOptions<NoInfer<Row>> = {},
): UseTableResult<Row> {
  const { pageSize, searchKeys, filter } = options;
  const [query, setQuery] = useState('');

  // Sorted first, so that typing doesn't sort the rows again.
  const { rows: sorted, sort, toggleSort, setSort } = useSorting(rows, options);

  const matches = useMemo(() => {
    const allowed = filter ? sorted.filter((row) => filter(row)) : sorted;
    return search(allowed, query, searchKeys);
  }, [sorted, filter, query, searchKeys]);

  const pagination = usePagination({ total: matches.length, pageSize });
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

function search<Row extends object>(
  rows: readonly Row[],
  query: string,
  keys?: readonly (keyof Row)[],
): readonly Row[] {
  const words = fold(query).match(/\S+/g);
  if (!words) return rows;
  return rows.filter((row) => {
    const values =
      keys?.map((key) => row[key]) ?? Object.values(row).filter(isText);
    const text = fold(values.join(' '));
    return words.every((word) => text.includes(word));
  });
}

function isText(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

/** Drops case and accents, so that "zurich" finds "Zürich". */
function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}
