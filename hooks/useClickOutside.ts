import { useRef } from 'react';
import { resolveTarget, type Target } from './target';
import { useEventListener } from './useEventListener';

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
  const pressedInside = useRef(false);
  const target = inside === null ? null : () => window;

  function isOutside(event: Event): boolean {
    const elements = [inside].flat().flatMap((one) => resolveTarget(one) ?? []);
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
    if (!draggedOut && isOutside(event)) handler(event);
  }

  // Capturing runs before any onClick can open the element, remove what was
  // clicked, or stop the event.
  useEventListener('pointerdown', onPointerDown, target, { capture: true });
  useEventListener('click', onClick, target, { capture: true });
}
