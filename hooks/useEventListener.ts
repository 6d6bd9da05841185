import { useCallback } from 'react';
import { useTargetEffect, type Target } from './target';
import { useLatest } from './useLatest';

export interface UseEventListenerOptions {
  /** Hears the event on its way down, before the target does. @defaultValue false */
  capture?: boolean;
  /** Stops listening after the first event. @defaultValue false */
  once?: boolean;
  /** Promises not to call `preventDefault`. Left out, the browser decides. */
  passive?: boolean;
}

type EventMap<T> = T extends Window | undefined
  ? WindowEventMap
  : T extends Document
    ? DocumentEventMap
    : T extends Element
      ? HTMLElementEventMap
      : Record<never, never>;

/** The event that `T` fires as `K`: from its event map, or its `on…` field. */
export type EventOf<T, K extends string> = K extends keyof EventMap<T>
  ? EventMap<T>[K]
  : T extends Record<`on${K}`, ((event: infer E) => unknown) | null>
    ? E
    : Event;

/**
 * Calls `handler` for each event of one type, until the component unmounts.
 *
 * @param type The event's name, such as `'keydown'`.
 * @param handler Receives the event. A new function does not re-subscribe.
 * @param target Any `EventTarget`, a ref to one, or a function that returns one. Leave it out for `window`; pass `null` to stop listening.
 * @param options How to listen, as in `addEventListener`.
 *
 * @example
 * useEventListener('keydown', (event) => {
 *   if (event.key === 'Escape') close();
 * });
 */
export function useEventListener<
  // `string & {}` allows custom names without losing the editor's suggestions.
  K extends (keyof EventMap<T> & string) | (string & {}),
  T extends EventTarget | undefined = Window,
  E extends EventOf<T, K> = EventOf<T, K>,
>(
  type: K,
  handler: (event: E) => void,
  target?: Target<T>,
  options: UseEventListenerOptions = {},
): void {
  const { capture = false, once = false, passive } = options;
  const latest = useLatest(handler);

  const listen = useCallback(
    (node: EventTarget, finish: () => void) => {
      const listener = (event: Event): void => {
        if (once) finish();
        latest.current(event as E);
      };
      node.addEventListener(type, listener, { capture, once, passive });
      return () => node.removeEventListener(type, listener, { capture });
    },
    [type, capture, once, passive, latest],
  );

  // A function, because the server has no `window` to name during render.
  useTargetEffect<EventTarget>(
    target === undefined ? () => window : target,
    listen,
  );
}
