import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  type DependencyList,
} from 'react';
import { useKeyedState } from './keyedState';
import { useAsync } from './useAsync';
import {
  useIntersectionObserver,
  type UseIntersectionObserverOptions,
} from './useIntersectionObserver';
import { useLatest } from './useLatest';

export interface LoadedPage<Item> {
  /** The items to add to the list. */
  items: readonly Item[];
  /** Whether another page follows. */
  hasMore: boolean;
  /** Handed to the next call, for servers that don't count pages. */
  cursor?: string;
}

export type LoadPage<Item> = (
  page: number,
  signal: AbortSignal,
  cursor: string | undefined,
) => Promise<LoadedPage<Item>>;

export interface UseInfiniteScrollOptions {
  /** The values that `loadPage` reads. A change starts the list again. @defaultValue [] */
  deps?: DependencyList;
  /** The scrolling ancestor, or a ref to it. @defaultValue the viewport */
  root?: UseIntersectionObserverOptions['root'];
  /** How far ahead of the sentinel to load, written like a CSS margin. @defaultValue '0px' */
  rootMargin?: string;
}

export interface UseInfiniteScrollResult<Item> {
  /** The items of every page so far. */
  items: readonly Item[];
  /** Put it on an element after the list. Seeing that loads the next page. */
  sentinelRef: (element: Element | null) => void;
  /** Whether a page is loading. */
  loading: boolean;
  /** Why the latest page failed. Scrolling loads nothing until `loadMore`. */
  error: Error | undefined;
  /** False once the last page has arrived. */
  hasMore: boolean;
  /** Loads the next page, or retries a failed one. Does nothing while loading. */
  loadMore: () => void;
  /** Empties the list and starts from page 1, dropping any page under way. */
  reload: () => void;
}

/** The page that is wanted now, and the items that came before it. */
interface Position<Item> {
  page: number;
  cursor?: string;
  earlier: readonly Item[];
}

const start = <Item>(): Position<Item> => ({ page: 1, earlier: [] });

/**
 * Grows a list by a page each time its end scrolls into view.
 *
 * @param loadPage Gets the page number (from 1), a signal and the last page's
 * `cursor`, and resolves to `{ items, hasMore }`. Pass `null` to stay idle.
 * @param options When to start again, and how early to load.
 *
 * @example
 * const { items, sentinelRef } = useInfiniteScroll(getPosts);
 */
export function useInfiniteScroll<Item>(
  loadPage: LoadPage<Item> | null,
  options: UseInfiniteScrollOptions = {},
): UseInfiniteScrollResult<Item> {
  const { deps = [], root, rootMargin } = options;
  const [position, move] = useKeyedState([!loadPage, ...deps], start<Item>);
  const { page, cursor, earlier } = position;

  const {
    data,
    error,
    loading,
    reload: retry,
  } = useAsync(
    loadPage &&
      (async (signal) => checkPage(await loadPage(page, signal, cursor))),
    [position],
  );
  const items = useMemo(
    () => (data ? [...earlier, ...data.items] : earlier),
    [earlier, data],
  );

  const advance = useLatest(() => {
    if (error) retry();
    if (!data?.hasMore) return;
    const next = { page: page + 1, cursor: data.cursor, earlier: items };
    move((current) => (current === position ? next : current));
  });
  const loadMore = useCallback(() => advance.current(), [advance]);
  const reload = useCallback(() => move(start), [move]);

  // Watch only between pages. Each page moves the sentinel, so what was seen
  // before it says nothing, and a new observer always reports afresh.
  const [sentinel, sentinelRef] = useState<Element | null>(null);
  const [observe, entry] = useIntersectionObserver({ root, rootMargin });
  const watched = data?.hasMore ? sentinel : null;
  useEffect(() => observe(watched), [observe, watched]);
  useEffect(() => {
    if (entry?.isIntersecting && !error) loadMore();
  }, [entry, error, loadMore]);

  const hasMore = data?.hasMore ?? loadPage !== null;
  return { items, sentinelRef, loading, error, hasMore, loadMore, reload };
}

function checkPage<Item>(page: LoadedPage<Item>): LoadedPage<Item> {
  if (Array.isArray(page?.items) && typeof page.hasMore === 'boolean')
    return page;
  throw new Error('loadPage must resolve to { items, hasMore }.');
}
