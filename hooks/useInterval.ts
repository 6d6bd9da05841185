import { useEffect } from 'react';
import { useLatest } from './useLatest';

/**
 * Calls `callback` every `delay` milliseconds. Pass `null` to pause.
 *
 * @param callback What to run on each tick. It may be written inline.
 * @param delay Milliseconds between ticks. A new delay starts a new wait.
 *
 * @example
 * useInterval(() => setSeconds((s) => s + 1), running ? 1000 : null);
 */
export function useInterval(callback: () => void, delay: number | null): void {
  // Read through a ref, so that a new callback doesn't restart the timer.
  const latest = useLatest(callback);

  useEffect(() => {
    if (delay === null) return;
    // Timers overflow past 32 bits (24.8 days) and would fire nonstop.
    const wait = Math.min(delay, 2 ** 31 - 1);
    const id = setInterval(() => latest.current(), wait);
    return () => clearInterval(id);
  }, [delay, latest]);
}
