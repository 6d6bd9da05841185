import { useCallback, useMemo, useState } from 'react';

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

  const custom = sort ? compare?.[sort.key] : undefined;
  const sorted = useMemo(
    () => (sort ? sortRows(rows, sort, custom ?? naturalOrder(locale)) : rows),
    [rows, sort, custom, locale],
  );

  const toggleSort = useCallback((key: keyof Row & string) => {
    setSort((current) => {
      const reverse = current?.key === key && current.direction === 'ascending';
      return { key, direction: reverse ? 'descending' : 'ascending' };
    });
  }, []);

  return { rows: sorted, sort, toggleSort, setSort };
}

function sortRows<Row, Key extends keyof Row>(
  rows: readonly Row[],
  { key, direction }: Sort<Row> & { key: Key },
  compare: (a: NonNullable<Row[Key]>, b: NonNullable<Row[Key]>) => number,
): Row[] {
  // Flipping the sign keeps ties in order. Reversing the result would not.
  const sign = direction === 'ascending' ? 1 : -1;
  return [...rows].sort((rowA, rowB) => {
    const a = rowA[key];
    const b = rowB[key];
    if (isPresent(a) && isPresent(b)) return sign * compare(a, b);
    return Number(isPresent(b)) - Number(isPresent(a));
  });
}

/** Numbers and dates by size, then text, with "Part 2" before "Part 10". */
function naturalOrder(locale: string): (a: unknown, b: unknown) => number {
  const collator = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    if (isQuantity(a) && isQuantity(b)) return a < b ? -1 : Number(a > b);
    if (isQuantity(a) || isQuantity(b)) return isQuantity(a) ? -1 : 1;
    return collator.compare(String(a), String(b));
  };
}

function isQuantity(value: unknown): value is number | bigint | Date {
  const type = typeof value;
  return type === 'number' || type === 'bigint' || value instanceof Date;
}

function isPresent<T>(value: T): value is NonNullable<T> {
  if (isQuantity(value)) return !Number.isNaN(Number(value));
  return value !== null && value !== undefined;
}
