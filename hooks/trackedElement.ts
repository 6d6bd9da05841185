import { useCallback, useEffect, useRef, useState } from 'react';
import { isHiddenByReact } from './target';

export interface TrackedElement<T> {
  /** Put this on the element. */
  ref: (element: T | null) => void;
  /** One object for as long as the element stays, hidden or not. */
  tracked: { element: T } | null;
  /** False while there is no element, or React is hiding it. */
  shown: boolean;
  /** `shown` for observers, which can report before the next render. */
  isShown: () => boolean;
}

/**
 * Keeps an element in state. React passes `null` to a ref when the element is
 * removed, and also when Suspense or Activity hides it. Forgetting a hidden
 * element would remove the child that suspended, which shows the element
 * again, which brings the child back, and so on for ever.
 */
export function useTrackedElement<T extends Element>(): TrackedElement<T> {
  const [tracked, setTracked] = useState<{ element: T } | null>(null);
  const [shown, setShown] = useState(false);
  const attached = useRef(false);
  const last = useRef<T>(null);

  const ref = useCallback((element: T | null) => {
    attached.current = element !== null;
    setShown(element !== null);
    if (!element || element === last.current) return;
    last.current = element;
    setTracked({ element });
  }, []);

  // React 18 doesn't hide an element in a nested portal. We can tell
  // only afterwards: forgetting the element brings it straight back.
  const justForgotten = useRef<T>(null);
  const cameBack = useRef<T>(null);

  // React clears the ref first, so only after the commit can we see why.
  function forgetIfGone(): void {
    const element = last.current;
    if (element && element === justForgotten.current)
      cameBack.current = element;
    if (!tracked) justForgotten.current = null;
    if (attached.current || !element || isHiddenByReact(element)) return;
    if (element === cameBack.current && element.isConnected) return;
    justForgotten.current = element;
    last.current = null;
    setTracked(null);
  }
  useEffect(forgetIfGone);

  const isShown = useCallback(() => attached.current, []);
  return { ref, tracked, shown, isShown };
}
