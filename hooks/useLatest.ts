import { useInsertionEffect, useRef } from 'react';

/**
 * Returns a ref that always holds the latest committed `value`. Read it in
 * effects, timers and handlers that should not restart when `value` changes.
 *
 * @param value The value to keep current, often a callback.
 * @returns A ref with one identity for the component's whole life.
 *
 * @example
 * const latest = useLatest(draft);
 * const sendLater = () => setTimeout(() => send(latest.current), 3000);
 */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);

  // Not during render: React may throw a render away. Insertion effects run
  // before layout and passive effects, so those see the new value, even in
  // child components.
  useInsertionEffect(() => {
    ref.current = value;
  });

  return ref;
}
