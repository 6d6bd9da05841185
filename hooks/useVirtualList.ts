import { useMemo } from 'react';
import { useScrollContainer } from './scrollContainer';

export interface UseVirtualListOptions {
  /** The height of every row, in pixels. */
  itemHeight: number;
  /** How many extra rows to render above and below the view. @defaultValue 5 */
  overscan?: number;
}

export interface VirtualRow<Item> {
  /** The item to show. */
  item: Item;
  /** Its index in the whole list. */
  index: number;
  /** Where to place it, in pixels from the top of the element that holds the rows. */
  top: number;
}

export interface UseVirtualListResult<Item> {
  /** Pass it as `ref` to the element that scrolls. */
  containerRef: (element: HTMLElement | null) => void;
  /** The rows in and near the view. */
  rows: VirtualRow<Item>[];
  /** The height of the whole list, up to what browsers allow. Give it to the element that holds the rows. */
  totalHeight: number;
  /** Scrolls a row to the top of the view or, with `'nearest'`, just into it. */
  scrollToIndex: (index: number, align?: 'start' | 'nearest') => void;
}

/**
 * Picks out the few rows of a long list that are in view, so that you can
 * render only those.
 *
 * @param items The whole list.
 * @param options The height of a row, and how far to render beyond the view.
 *
 * @example
 * const { containerRef, rows, totalHeight } = useVirtualList(lines, {
 *   itemHeight: 32,
 * });
 */
export function useVirtualList<Item>(
  items: readonly Item[],
  options: UseVirtualListOptions,
): UseVirtualListResult<Item> {
  const { itemHeight, overscan = 5 } = options;
  if (!(itemHeight > 0 && itemHeight < Infinity)) {
    throw new RangeError(
      `useVirtualList: itemHeight must be a number above 0, not ${itemHeight}.`,
    );
  }
  if (!(Number.isInteger(overscan) && overscan >= 0)) {
    throw new RangeError(
      `useVirtualList: overscan must be a whole number from 0, not ${overscan}.`,
    );
  }

  const { containerRef, height, totalHeight, topRow, skipped, scrollToIndex } =
    useScrollContainer(items.length, itemHeight);

  // The scroll position can be out of range: the list has just shrunk, or the
  // browser is bouncing at an end. One more row covers the two partial ones.
  const fitting = Math.ceil(height / itemHeight);
  const first = Math.max(Math.min(topRow, items.length - fitting - 1), 0);
  const start = Math.max(first - overscan, 0);
  const end = first + fitting + 1 + overscan;

  const rows = useMemo(
    () =>
      items.slice(start, end).map((item, offset) => {
        const index = start + offset;
        return { item, index, top: index * itemHeight - skipped };
      }),
    [items, start, end, itemHeight, skipped],
  );

  return { containerRef, rows, totalHeight, scrollToIndex };
}
