import { useEffect, useRef, useState } from 'react';
import {
  useIntersectionObserver,
  type UseIntersectionObserverOptions,
} from './useIntersectionObserver';

/**
 * Returns a ref, and calls `onSeen` when its element is in view. Pass `null`
 * while the element is about to move: it is measured afresh afterwards.
 */
export function useSentinel(
  onSeen: (() => void) | null,
  options: UseIntersectionObserverOptions,
): (element: Element | null) => void {
  const [element, ref] = useState<Element | null>(null);
  const [observe, entry] = useIntersectionObserver(options);

  // A new observer always reports, even if nothing has changed.
  const watched = onSeen ? element : null;
  useEffect(() => {
    observe(watched);
  }, [observe, watched]);

  // Each report counts once, though `<Activity>` runs effects again.
  const handled = useRef(entry);
  useEffect(() => {
    if (handled.current === entry) return;
    handled.current = entry;
    if (entry?.isIntersecting) onSeen?.();
  });

  return ref;
}
