import { useMemo, type DependencyList } from 'react';
import { useKeyedState } from './keyedState';
import { useSentinel } from './sentinel';
import { useAsync } from './useAsync';
import type { UseIntersectionObserverOptions } from './useIntersectionObserver';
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
  /** Changes, removes or adds loaded items, without a request. `update` must be pure. */
  updateItems(update: (items: readonly Item[]) => readonly Item[]): void;
}

interface List<Item> {
  /** Names the list, from its first page until it starts again. */
  id: symbol;
  items: readonly Item[];
  /** The page that is wanted now, and the cursor to ask for it with. */
  page: number;
  cursor?: string;
  /** That page, once its items have been added. */
  loaded?: LoadedPage<unknown>;
}

const start = <Item>(): List<Item> => ({ id: Symbol(), items: [], page: 1 });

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
  const [list, update] = useKeyedState([!loadPage, ...deps], start<Item>);
  const { id, items, page, cursor, loaded } = list;

  /** Changes the list, unless it has moved on from this render's page. */
  function onThisPage(change: (list: List<Item>) => List<Item>): void {
    update((list) =>
      list.id === id && list.page === page ? change(list) : list,
    );
  }

  const {
    error,
    loading,
    reload: retry,
  } = useAsync(
    loadPage && !loaded
      ? async (signal) => {
          const loaded = checkPage(await loadPage(page, signal, cursor));
          if (signal.aborted) return;
          onThisPage((list) =>
            list.loaded
              ? list
              : { ...list, loaded, items: [...list.items, ...loaded.items] },
          );
        }
      : null,
    [id, page],
  );

  function advance(): void {
    if (error) retry();
    if (!loaded?.hasMore) return;
    const { cursor } = loaded;
    onThisPage(({ items }) => ({ id, items, page: page + 1, cursor }));
  }
  const sentinelRef = useSentinel(loaded?.hasMore ? advance : null, {
    root,
    rootMargin,
  });

  const latest = useLatest({ id, advance });
  const actions = useMemo(
    () => ({
      loadMore: () => latest.current.advance(),
      reload(): void {
        const fresh = start<Item>();
        update(() => fresh);
      },
      updateItems(change: (items: readonly Item[]) => readonly Item[]): void {
        const { id } = latest.current;
        update((list) =>
          list.id === id ? { ...list, items: change(list.items) } : list,
        );
      },
    }),
    [latest, update],
  );

  const hasMore = loaded?.hasMore ?? loadPage !== null;
  return { items, sentinelRef, loading, error, hasMore, ...actions };
}

function checkPage<Item>(page: LoadedPage<Item>): LoadedPage<Item> {
  if (Array.isArray(page?.items) && typeof page.hasMore === 'boolean')
    return page;
  throw new Error('loadPage must resolve to { items, hasMore }.');
}
