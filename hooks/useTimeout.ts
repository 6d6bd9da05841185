import { useEffect, useInsertionEffect, useMemo, useRef } from 'react';
import { useMoment } from './moment';
import { startTimer } from './startTimer';
import { useLatest } from './useLatest';

export interface UseTimeoutResult {
  /** Starts the wait again, even after it has ended or been cleared. */
  reset: () => void;
  /** Stops the wait without calling `callback`. */
  clear: () => void;
}

/**
 * Calls `callback` once, after `delay` milliseconds. Pass `null` to hold off.
 *
 * @param callback What to run when the time is up. It may be written inline.
 * @param delay Milliseconds to wait. A new delay starts a new wait.
 *
 * @example
 * const { reset } = useTimeout(() => setOpen(false), open ? 5000 : null);
 */
export function useTimeout(
  callback: () => void,
  delay: number | null,
): UseTimeoutResult {
  const latest = useLatest(callback);
  // Null while idle, hidden or unmounted, so `reset` can't leave a timer.
  const timer = useRef<UseTimeoutResult | null>(null);
  const now = useMoment();
  const cleanedUpAt = useRef<object>(null);

  // Activity runs the timer's effect again when it shows the component. It
  // leaves insertion effects alone, so only a new delay makes a new wait.
  const currentWait = useRef({ over: false });
  useInsertionEffect(() => {
    currentWait.current = { over: false };
  }, [delay]);

  useEffect(() => {
    if (delay === null) return;
    const wait = currentWait.current;
    let stop: (() => void) | undefined;

    const clear = (): void => {
      stop?.();
      wait.over = true;
    };
    const reset = (): void => {
      stop?.();
      wait.over = false;
      stop = startTimer(() => {
        wait.over = true;
        latest.current();
      }, delay);
    };

    if (!wait.over) reset();
    timer.current = { clear, reset };
    return () => {
      stop?.();
      timer.current = null;
      cleanedUpAt.current = now();
    };
  }, [delay, latest, now]);

  return useMemo(
    () => ({
      reset() {
        if (timer.current) timer.current.reset();
        else currentWait.current.over = false;
      },
      clear() {
        if (timer.current) timer.current.clear();
        // A `clear` in your own cleanup must not cancel the wait that follows.
        else if (cleanedUpAt.current !== now()) currentWait.current.over = true;
      },
    }),
    [now],
  );
}
