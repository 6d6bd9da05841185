import { useEffect, useMemo, type SetStateAction } from 'react';
import { useLatest } from './useLatest';
import { useObjectState } from './useObjectState';

export interface UsePaginationOptions {
  /** How many items there are. Leave it out, or pass `null`, until you know. */
  total?: number | null;
  /** How many items a page holds, until `setPageSize` is called. @defaultValue 10 */
  pageSize?: number;
  /** The page to start on. @defaultValue 1 */
  initialPage?: number;
}

export interface UsePaginationResult {
  /** The current page, from 1 to `pageCount`. */
  page: number;
  /** How many items a page holds. */
  pageSize: number;
  /** How many pages there are: at least 1, and `page` while `total` is unknown. */
  pageCount: number;
  /** The index of the page's first item, for `items.slice(start, end)`. */
  start: number;
  /** The index just after the page's last item. */
  end: number;
  /** Whether `next` would move. */
  hasNext: boolean;
  /** Whether `previous` would move. */
  hasPrevious: boolean;
  /** Goes forward one page. */
  next: () => void;
  /** Goes back one page. */
  previous: () => void;
  /** Goes to the nearest page that exists, from a number or an updater. Ignores `NaN`. */
  setPage: (page: SetStateAction<number>) => void;
  /** Changes the size, keeping the page's first item in view. Ignores invalid sizes. */
  setPageSize: (pageSize: number) => void;
}

/**
 * Keeps track of a page in a list, and never points at one that doesn't exist.
 *
 * @param options The list's length, the page size and the first page to show.
 *
 * @example
 * const { start, end, next } = usePagination({ total: books.length });
 * const shown = books.slice(start, end);
 */
export function usePagination(
  options: UsePaginationOptions = {},
): UsePaginationResult {
  const { pageSize: givenSize = 10, initialPage = 1 } = options;
  const total = options.total ?? Infinity;
  if (!isPageSize(givenSize)) {
    throw new RangeError(
      `usePagination: pageSize must be a whole number above 0, not ${givenSize}.`,
    );
  }
  if (!(total >= 0)) {
    throw new RangeError(
      `usePagination: total must be 0 or more, not ${total}.`,
    );
  }

  // One state, so that a new size and a new page in one event see each other.
  const [stored, patch] = useObjectState<Position>({
    page: initialPage,
    pageSize: givenSize,
    givenSize,
  });

  // Corrected during render, so that an empty page is never painted.
  const { page, pageSize } = fit(stored, total, givenSize);

  // Stored afterwards. React would forget state that was set during render, if
  // a transition that has changed the page is still pending.
  const outdated = stored.page !== page || stored.givenSize !== givenSize;
  useEffect(() => {
    if (outdated) patch((current) => fit(current, total, givenSize));
  }, [outdated, stored, total, givenSize, patch]);

  const latest = useLatest({ total, givenSize });

  const actions = useMemo(() => {
    function update(change: (from: Position) => Partial<Position>): void {
      const { total, givenSize } = latest.current;
      patch((current) => {
        const from = fit(current, total, givenSize);
        return { ...from, ...change(from) };
      });
    }
    const setPage: UsePaginationResult['setPage'] = (to) =>
      update((from) => {
        const page = typeof to === 'function' ? to(from.page) : to;
        return Number.isNaN(page) ? {} : { page };
      });
    return {
      setPage,
      next: () => setPage((page) => page + 1),
      previous: () => setPage((page) => page - 1),
      setPageSize: (size: number) => {
        if (isPageSize(size)) update((from) => resize(from, size));
      },
    };
  }, [patch, latest]);

  const end = Math.min(page * pageSize, total);
  return {
    page,
    pageSize,
    pageCount: total === Infinity ? page : countPages(total, pageSize),
    start: (page - 1) * pageSize,
    end,
    hasNext: end < total,
    hasPrevious: page > 1,
    ...actions,
  };
}

interface Position {
  page: number;
  pageSize: number;
  /** The last `pageSize` option, which `setPageSize` overrules until it changes. */
  givenSize: number;
}

function isPageSize(size: number): boolean {
  return Number.isInteger(size) && size > 0;
}

/** An empty list still has a page: the one that says so. */
function countPages(total: number, pageSize: number): number {
  return Math.max(Math.ceil(total / pageSize), 1);
}

/** Moves to a page that exists, and to the `pageSize` option if that is new. */
function fit(from: Position, total: number, givenSize: number): Position {
  const whole = Math.max(Math.floor(from.page) || 1, 1);
  const page = Math.min(whole, countPages(total, from.pageSize));
  if (givenSize === from.givenSize) return { ...from, page };
  return resize({ ...from, page, givenSize }, givenSize);
}

/** Finds the page that holds the same first item at another size. */
function resize(from: Position, pageSize: number): Position {
  const first = (from.page - 1) * from.pageSize;
  return { ...from, page: Math.floor(first / pageSize) + 1, pageSize };
}
