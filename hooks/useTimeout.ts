import { useEffect, useMemo, useRef } from 'react';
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
  // Null while idle or unmounted, so a late `reset` can't leave a timer.
  const timer = useRef<UseTimeoutResult | null>(null);

  useEffect(() => {
    if (delay === null) return;
    const start = (): (() => void) => startTimer(() => latest.current(), delay);
    let stop = start();

    timer.current = {
      clear: () => stop(),
      reset: () => {
        stop();
        stop = start();
      },
    };
    return () => {
      stop();
      timer.current = null;
    };
  }, [delay, latest]);

  return useMemo(
    () => ({
      reset: () => timer.current?.reset(),
      clear: () => timer.current?.clear(),
    }),
    [],
  );
}
