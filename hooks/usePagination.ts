import { useMemo, type SetStateAction } from 'react';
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
  const [state, patch] = useObjectState({
    page: initialPage,
    pageSize: givenSize,
    givenSize,
  });
  const { pageSize } = state;

  // Corrected during render, so that an empty page is never painted.
  const page = clampPage(state, total);
  if (state.givenSize !== givenSize) {
    patch({ ...resize(state, givenSize, total), givenSize });
  } else if (state.page !== page) {
    patch({ page });
  }

  const latestTotal = useLatest(total);

  const actions = useMemo(() => {
    const setPage: UsePaginationResult['setPage'] = (to) =>
      patch((current) => {
        const from = clampPage(current, latestTotal.current);
        const page = typeof to === 'function' ? to(from) : to;
        return Number.isNaN(page) ? {} : { page };
      });
    return {
      setPage,
      next: () => setPage((page) => page + 1),
      previous: () => setPage((page) => page - 1),
      setPageSize: (size: number) => {
        if (!isPageSize(size)) return;
        patch((current) => resize(current, size, latestTotal.current));
      },
    };
  }, [patch, latestTotal]);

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
}

function isPageSize(size: number): boolean {
  return Number.isInteger(size) && size > 0;
}

/** An empty list still has a page: the one that says so. */
function countPages(total: number, pageSize: number): number {
  return Math.max(Math.ceil(total / pageSize), 1);
}

function clampPage({ page, pageSize }: Position, total: number): number {
  const whole = Math.max(Math.floor(page) || 1, 1);
  return Math.min(whole, countPages(total, pageSize));
}

/** Finds the page that holds the same first item at another size. */
function resize(from: Position, pageSize: number, total: number): Position {
  const first = (clampPage(from, total) - 1) * from.pageSize;
  return { page: Math.floor(first / pageSize) + 1, pageSize };
}
