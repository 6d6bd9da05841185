import { useEffect, useState } from 'react';
import { resolveTarget } from './target';
import { useTrackedElement } from './trackedElement';

export interface UseIntersectionObserverOptions {
  /** The scrolling ancestor to measure against, or a ref to it. @defaultValue the viewport */
  root?: Element | Document | { readonly current: Element | null } | null;
  /** Grows or shrinks the root's box, written like a CSS margin. @defaultValue '0px' */
  rootMargin?: string;
  /** The visible fractions, from 0 to 1, at which to report. @defaultValue 0 */
  threshold?: number | readonly number[];
  /** Stops once the element has come into view, and keeps that entry. @defaultValue false */
  once?: boolean;
}

export type UseIntersectionObserverResult = [
  ref: (element: Element | null) => void,
  entry: IntersectionObserverEntry | undefined,
];

interface Report {
  about: object;
  entry: IntersectionObserverEntry | undefined;
}

/**
 * Reports when an element scrolls into view and out of it.
 *
 * @param options What counts as being in view.
 * @returns A `ref` to put on the element, and its latest `entry`, which is `undefined` until the browser has measured it.
 *
 * @example
 * const [ref, entry] = useIntersectionObserver({ once: true });
 * <div ref={ref}>{entry?.isIntersecting && <Chart />}</div>;
 */
export function useIntersectionObserver(
  options: UseIntersectionObserverOptions = {},
): UseIntersectionObserverResult {
  const { root = null, rootMargin, threshold = 0, once = false } = options;

  const { ref, tracked, shown, isShown } = useTrackedElement<Element>();
  const [report, setReport] = useState<Report>();
  // An entry about the previous element says nothing about this one.
  const latest = report?.about === tracked ? report.entry : undefined;

  // An inline array is new on every render. Its text is not.
  const thresholds = String(threshold);
  const done = once && latest !== undefined && isInView(latest, thresholds);

  useEffect(() => {
    if (!tracked || !shown || done) return;
    const observer = new IntersectionObserver(
      (entries) => {
        // An element that React is hiding has not scrolled out of view.
        if (!isShown()) return;
        // A fast scroll delivers several entries at once, oldest first.
        const seen = once && entries.find((e) => isInView(e, thresholds));
        if (seen) observer.disconnect();
        setReport({ about: tracked, entry: seen || entries.at(-1) });
      },
      {
        root: resolveTarget<Element | Document>(root),
        rootMargin,
        threshold: parse(thresholds),
      },
    );
    observer.observe(tracked.element);
    return () => observer.disconnect();
  }, [tracked, shown, isShown, root, rootMargin, thresholds, once, done]);

  return [ref, latest];
}

function parse(thresholds: string): number[] {
  return thresholds.split(',').map(Number);
}

/** By the standard, `isIntersecting` may be true below the lowest threshold. */
function isInView(
  entry: IntersectionObserverEntry,
  thresholds: string,
): boolean {
  const lowest = Math.min(...parse(thresholds));
  return entry.isIntersecting && entry.intersectionRatio >= lowest;
}
