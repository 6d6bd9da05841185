import { useCallback, useRef, useState } from 'react';
import { createScroller, skippedAt, type Scroller } from './scroller';
import { useTrackedElement } from './trackedElement';
import { useElementSize } from './useElementSize';
import { useLatest } from './useLatest';
import { useSubscription, type SubscriptionSource } from './useSubscription';

interface ScrollContainer {
  containerRef: (element: HTMLElement | null) => void;
  /** The container's own height. */
  height: number;
  /** The height for the element that holds the rows. */
  totalHeight: number;
  /** The index of the row at the top of the view. */
  topRow: number;
  /** How far to move the rows up, in a list that is taller than `totalHeight`. */
  skipped: number;
  scrollToIndex: (index: number, align?: 'start' | 'nearest') => void;
}

/** How tall an element can be in every browser. It is less on a dense screen. */
const HEIGHT_LIMIT: SubscriptionSource<number> = {
  getSnapshot: () => Math.floor(33_000_000 / Math.max(devicePixelRatio, 2)),
  getServerSnapshot: () => 16_500_000,
  subscribe: (onChange) => {
    // Zooming changes the ratio.
    window.addEventListener('resize', onChange);
    return () => window.removeEventListener('resize', onChange);
  },
};

/** Measures, follows and moves the element in which `count` rows scroll. */
export function useScrollContainer(
  count: number,
  itemHeight: number,
): ScrollContainer {
  const fullHeight = count * itemHeight;
  const total = useSubscription(HEIGHT_LIMIT, (limit) =>
    Math.min(fullHeight, limit),
  );
  const heights = { total, excess: fullHeight - total };
  const [sizeRef, { height }] = useElementSize();
  const latest = useLatest({ ...heights, count, itemHeight, height });

  const { ref: track, tracked } = useTrackedElement<HTMLElement>();
  // State to subscribe to, and a ref that is ready in the first effect.
  const [scroller, setScroller] = useState<Scroller | null>(null);
  const scrollerRef = useRef<Scroller | null>(null);

  const containerRef = useCallback(
    (element: HTMLElement | null) => {
      if (element && element !== scrollerRef.current?.element) {
        scrollerRef.current = createScroller(element, latest);
        setScroller(scrollerRef.current);
      }
      scrollerRef.current?.setShown(element !== null);
      track(element);
      sizeRef(element);
    },
    [latest, track, sizeRef],
  );

  // Selecting the row, not the pixel, skips renders that would change nothing.
  const source = tracked && scroller;
  const topRow = useSubscription(source, (position) =>
    Math.floor((position.top + skippedAt(position, heights)) / itemHeight),
  );
  const skipped = useSubscription(
    heights.excess > 0 ? source : null,
    (position) => skippedAt(position, heights),
  );

  const scrollToIndex = useCallback(
    (index: number, align: 'start' | 'nearest' = 'start') => {
      const scroller = scrollerRef.current;
      if (!scroller || Number.isNaN(index)) return;
      const { itemHeight, count, height } = latest.current;
      const row = Math.max(Math.min(Math.floor(index), count - 1), 0);
      const atTop = row * itemHeight;
      // A hidden element measures 0.
      const atBottom =
        atTop + itemHeight - (scroller.element.clientHeight || height);
      scroller.scrollBetween(align === 'start' ? atTop : atBottom, atTop);
    },
    [latest],
  );

  return {
    containerRef,
    height,
    totalHeight: total,
    topRow: topRow ?? 0,
    skipped: skipped ?? 0,
    scrollToIndex,
  };
}
