import { useCallback, useMemo, useState } from 'react';
import { readCell } from './readCell';
import { sortRows } from './sortRows';

export interface Sort<Row> {
  /** The field to sort by. */
  key: keyof Row & string;
  /** The order, in the words that `aria-sort` takes. */
  direction: 'ascending' | 'descending';
}

export interface UseSortingOptions<Row> {
  /** The sort to start with. `null` keeps the given order. @defaultValue null */
  initialSort?: Sort<Row> | null;
  /** The language whose alphabet orders text. @defaultValue 'en' */
  locale?: string;
  /** Your own ascending order for some fields. It never sees missing values. */
  compare?: {
    [Key in keyof Row]?: (
      a: NonNullable<Row[Key]>,
      b: NonNullable<Row[Key]>,
    ) => number;
  };
}

export interface UseSortingResult<Row> {
  /** The rows in order. The array that you passed is left alone. */
  rows: readonly Row[];
  /** The current field and direction, or `null`. */
  sort: Sort<Row> | null;
  /** Sorts ascending by a field, or reverses it if it is the current one. */
  toggleSort: (key: keyof Row & string) => void;
  /** Sets the sort. `null` goes back to the given order. */
  setSort: (sort: Sort<Row> | null) => void;
}

/**
 * Sorts rows by one field, the way a reader expects: text by the alphabet,
 * ties in their given order, and missing values last.
 *
 * @param rows The rows to sort.
 * @param options The first sort, the language, and orders of your own.
 *
 * @example
 * const { rows, toggleSort } = useSorting(files, {
 *   initialSort: { key: 'name', direction: 'ascending' },
 * });
 */
export function useSorting<Row extends object>(
  rows: readonly Row[],
  options: UseSortingOptions<NoInfer<Row>> = {},
): UseSortingResult<Row> {
  // A fixed default: the server's own locale may differ from the browser's,
  // and two different orders would not hydrate.
  const { initialSort = null, locale = 'en', compare } = options;
  const [sort, setSort] = useState<Sort<Row> | null>(initialSort);

  const custom = sort && compare ? readCell(compare, sort.key) : undefined;
  const sorted = useMemo(() => {
    if (!sort) return rows;
    const sign = sort.direction === 'ascending' ? 1 : -1;
    return sortRows(rows, sort.key, { sign, locale, compare: custom });
  }, [rows, sort, custom, locale]);

  const toggleSort = useCallback((key: keyof Row & string) => {
    setSort((current) => {
      const reverse = current?.key === key && current.direction === 'ascending';
      return { key, direction: reverse ? 'descending' : 'ascending' };
    });
  }, []);

  return { rows: sorted, sort, toggleSort, setSort };
}
