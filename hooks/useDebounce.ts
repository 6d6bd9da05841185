import { useEffect, useRef, useState } from 'react';
import { useDebouncedCallback } from './useDebouncedCallback';

export interface UseDebounceOptions {
  /** Lets the first change of a burst through at once. @defaultValue false */
  leading?: boolean;
  /** The longest that a steady stream of changes can put off an update. */
  maxWait?: number;
}

/**
 * Returns a copy of `value` that catches up once `value` has stayed the same
 * for `delay` milliseconds.
 *
 * @param value The fast-changing value. Compared with `Object.is`.
 * @param delay The length of the pause. With `null`, the copy stays as it is.
 * @param options Whether the first change waits, and how long a burst may last.
 * @returns `value` as it was at the last pause, or on the first render.
 *
 * @example
 * const query = useDebounce(text, 300);
 */
export function useDebounce<T>(
  value: T,
  delay: number | null,
  options: UseDebounceOptions = {},
): T {
  // Wrapped in functions, as React would call a value that is a function.
  const [settled, setSettled] = useState(() => value);
  const update = useDebouncedCallback(
    (next: T) => setSettled(() => next),
    delay,
    options,
  );

  // Mounting is not a change, and must not use up the leading edge.
  const seen = useRef(value);
  useEffect(() => {
    if (Object.is(seen.current, value)) return;
    seen.current = value;
    update(value);
  }, [value, update]);

  return settled;
}
