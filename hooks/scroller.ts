import type { SubscriptionSource } from './useSubscription';

export interface Heights {
  /** The height of the element that holds the rows. */
  total: number;
  /** How much taller than that the rows are. 0 for a list that fits. */
  excess: number;
}

export interface Position {
  /** The container's `scrollTop`. */
  top: number;
  /** How much of the excess is above the view. Add `top` for the place in the list. */
  skipped: number;
}

export interface Scroller extends SubscriptionSource<Position> {
  element: HTMLElement;
  /** Scrolls until the view starts between two places in the whole list. */
  scrollBetween: (from: number, to: number) => void;
  /** A hidden element reads as not scrolled, and can't be scrolled. */
  setShown: (shown: boolean) => void;
}

/** Further than a key or a wheel scrolls in one frame, and taller than a view. */
const FAR = 10_000;

/**
 * Follows the scrolling of a list that may be taller than an element can be.
 * A short move goes pixel for pixel, so Page Down misses no row. A long one,
 * such as a drag of the scrollbar, also skips a share of the excess.
 */
export function createScroller(
  element: HTMLElement,
  heights: { readonly current: Heights },
): Scroller {
  const listeners = new Set<() => void>();
  let position: Position = { top: 0, skipped: 0 };
  let shown = true;
  let movedWhileHidden = false;

  function getSnapshot(): Position {
    const top = shown ? element.scrollTop : position.top;
    if (top === position.top) return position;
    const { total, excess } = heights.current;
    // The middle half of the scrollbar does all the skipping.
    const skipped =
      Math.abs(top - position.top) > FAR
        ? share(excess, (top - total / 4) / (total / 2))
        : position.skipped;
    return (position = { top, skipped });
  }

  function moveTo(target: Position): void {
    movedWhileHidden = !shown;
    position = target;
    if (!shown) return;
    // Each frame of a smooth scroll would count as a move, and change `skipped`.
    const { scrollBehavior } = element.style;
    if (heights.current.excess > 0) element.style.scrollBehavior = 'auto';
    element.scrollTop = target.top;
    element.style.scrollBehavior = scrollBehavior;
  }

  return {
    element,
    getSnapshot,
    subscribe(onChange) {
      listeners.add(onChange);
      element.addEventListener('scroll', onChange);
      return () => {
        listeners.delete(onChange);
        element.removeEventListener('scroll', onChange);
      };
    },
    scrollBetween(from, to) {
      const { total, excess } = heights.current;
      const current = getSnapshot().top + skippedAt(position, heights.current);
      const place = Math.min(Math.max(current, from), to);
      // The sum in getSnapshot, worked backwards.
      const skipped = share(excess, (place - total / 4) / (total / 2 + excess));
      moveTo({ top: place - skipped, skipped });
      // In these two cases there may be no scroll event to say so.
      if (excess > 0 || !shown) listeners.forEach((listener) => listener());
    },
    setShown(next) {
      shown = next;
      if (shown && movedWhileHidden) moveTo(position);
    },
  };
}

/**
 * Limits `skipped` to what lets short moves reach the ends: none of the excess
 * at the top of the scrollbar, and all of it at the bottom.
 */
export function skippedAt(
  { top, skipped }: Position,
  { total, excess }: Heights,
): number {
  const least = share(excess, (top + FAR - total / 2) / (total / 2));
  const most = share(excess, (top - FAR) / (total / 2));
  return Math.min(Math.max(skipped, least), most);
}

function share(whole: number, fraction: number): number {
  return whole && Math.round(whole * Math.min(Math.max(fraction, 0), 1));
}
