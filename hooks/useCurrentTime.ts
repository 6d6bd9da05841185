import { useEffect, useState } from 'react';
import { useHydrated } from './hydrated';
import { startTimer } from './startTimer';
import { useLatest } from './useLatest';

/**
 * Returns the current time, and renders again whenever the clock passes a
 * multiple of `interval`: with 60,000, on the minute.
 *
 * @param interval Milliseconds between updates. Pass `null` to pause.
 * @returns The time of the last update; `null` on the server and while
 * hydrating, as the server can't know when its HTML will be read.
 *
 * @example
 * const now = useCurrentTime(60_000);
 */
export function useCurrentTime(interval: number | null = 1000): Date | null {
  const [now, setNow] = useState(() => new Date());
  const shown = useLatest(now);

  useEffect(() => {
    if (interval === null) return;
    const step = Math.max(interval, 1);

    // Each wait is worked out afresh, so one late tick doesn't shift the rest.
    function waitAfter(time: Date): () => void {
      const due = (Math.floor(time.getTime() / step) + 1) * step;
      return startTimer(tick, Math.min(Math.max(due - Date.now(), 0), step));
    }

    function tick(): void {
      const time = new Date();
      setNow(time);
      stop();
      stop = waitAfter(time);
    }

    let stop = waitAfter(shown.current);
    // Browsers slow the timers of a hidden tab, so catch up on coming back.
    document.addEventListener('visibilitychange', tick);
    return () => {
      stop();
      document.removeEventListener('visibilitychange', tick);
    };
  }, [interval, shown]);

  return useHydrated() ? now : null;
}
