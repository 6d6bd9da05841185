import { useInsertionEffect, useRef, useSyncExternalStore } from 'react';

/**
 * Returns the value that `value` had before it last changed. Renders in which
 * `value` stays the same don't disturb it.
 *
 * @param value The value to follow. It is compared with `Object.is`.
 * @returns The last different value, or `undefined` until the first change.
 *
 * @example
 * const before = usePrevious(price);
 * const rising = before !== undefined && price > before;
 */
export function usePrevious<T>(value: T): T | undefined {
  // Not state: setting state during render would loop for ever when `value`
  // is an array or object that the component builds afresh each time.
  const committed = useRef<{ value: T; previous?: T }>({ value });

  const read = (): T | undefined => {
    const last = committed.current;
    return Object.is(last.value, value) ? last.previous : last.value;
  };
  const previous = useSyncExternalStore(subscribe, read, read);

  // Only on commit: a render that React throws away never becomes history.
  useInsertionEffect(() => {
    committed.current = { value, previous };
  });

  return previous;
}

/** The history only moves when the component renders: nothing to listen to. */
function subscribe(): () => void {
  return () => {};
}
