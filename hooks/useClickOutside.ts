import { useEffect, useRef } from 'react';
import { resolveTarget, type Target } from './target';
import { useLatest } from './useLatest';

/**
 * Calls `handler` when a click begins and ends outside an element.
 *
 * @param inside A ref to the element, or a list of refs that all count as inside. Nothing happens while it is `null`, or all of them are empty.
 * @param handler Receives the click.
 *
 * @example
 * const menu = useRef<HTMLDivElement>(null);
 * useClickOutside(menu, () => setOpen(false));
 */
export function useClickOutside(
  inside: Target<Element> | Target<Element>[],
  handler: (event: MouseEvent) => void,
): void {
  const latest = useLatest({ inside, handler });
  const pressedInside = useRef(false);
  const idle = inside === null;

  useEffect(() => {
    if (idle) return;

    function isOutside(event: Event): boolean {
      const { inside } = latest.current;
      const elements = [inside]
        .flat()
        .flatMap((one) => resolveTarget(one) ?? []);
      // The path, unlike `event.target`, reaches into open shadow roots.
      const path = event.composedPath();
      return elements.length > 0 && !elements.some((el) => path.includes(el));
    }

    function onPointerDown(event: PointerEvent): void {
      pressedInside.current = !isOutside(event);
    }

    function onClick(event: MouseEvent): void {
      // A click from the keyboard has a `detail` of 0, and no press of its own.
      const draggedOut = event.detail > 0 && pressedInside.current;
      if (!draggedOut && isOutside(event)) latest.current.handler(event);
    }

    // Capturing runs before any onClick can open the element, remove what was
    // clicked, or stop the event.
    const options = { capture: true };
    window.addEventListener('pointerdown', onPointerDown, options);
    window.addEventListener('click', onClick, options);
    return () => {
      window.removeEventListener('pointerdown', onPointerDown, options);
      window.removeEventListener('click', onClick, options);
    };
  }, [idle, latest]);
}
