import { useCallback, useEffect } from 'react';
import { useTrackedElement } from './trackedElement';
import { useObjectState } from './useObjectState';

export interface ElementSize {
  /** The width in whole CSS pixels, with padding and border. */
  width: number;
  /** The height in whole CSS pixels, with padding and border. */
  height: number;
}

export type UseElementSizeResult = [
  ref: (element: HTMLElement | null) => void,
  size: ElementSize,
];

const NO_SIZE: ElementSize = { width: 0, height: 0 };

/**
 * Measures an element, and renders again when its size changes.
 *
 * @returns A `ref` to put on the element, and its `size`, which is 0 by 0 while there is no element. While Suspense or Activity hides the element, it keeps its last size.
 *
 * @example
 * const [ref, { width }] = useElementSize();
 * <figure ref={ref}><Chart width={width} /></figure>;
 */
export function useElementSize(): UseElementSizeResult {
  const { ref: track, tracked, isShown } = useTrackedElement<HTMLElement>();
  // Patching with the same numbers keeps the same object.
  const [size, patch] = useObjectState(NO_SIZE);

  // React calls a ref before the browser paints, so 0 by 0 is never seen.
  const ref = useCallback(
    (node: HTMLElement | null) => {
      track(node);
      if (node) patch(measure(node));
    },
    [track, patch],
  );

  useEffect(() => {
    if (!tracked) return;
    const observer = new ResizeObserver(() => {
      // An element that React is hiding measures 0 by 0.
      if (isShown()) patch(measure(tracked.element));
    });
    observer.observe(tracked.element, { box: 'border-box' });
    return () => observer.disconnect();
  }, [tracked, isShown, patch]);

  return [ref, tracked ? size : NO_SIZE];
}

/** Not `getBoundingClientRect`, which a scaling animation would distort. */
function measure(element: HTMLElement): ElementSize {
  return { width: element.offsetWidth, height: element.offsetHeight };
}
