import { useEffect, useMemo, useState } from 'react';
import { useInterval } from './useInterval';
import { useLatest } from './useLatest';

export interface UseStopwatchOptions {
  /** Milliseconds between updates of `elapsed`. @defaultValue 100 */
  interval?: number | null;
}

export interface UseStopwatchResult {
  /** Milliseconds spent running, as of the last update. Exact once stopped. */
  elapsed: number;
  /** Whether time is being counted. */
  running: boolean;
  /** Starts, or carries on from `elapsed`. Does nothing while running. */
  start: () => void;
  /** Stops, keeping `elapsed`. */
  stop: () => void;
  /** Stops, and goes back to 0. */
  reset: () => void;
}

interface Watch {
  elapsed: number;
  /** The clock's reading when `elapsed` was measured; null while stopped. */
  readAt: number | null;
}

const ZERO: Watch = { elapsed: 0, readAt: null };

/**
 * Measures elapsed time. It reads a clock instead of counting ticks, so late
 * or skipped ticks lose nothing.
 *
 * @param options How often to update. `null` updates only on `stop`.
 *
 * @example
 * const { elapsed, running, start, stop } = useStopwatch();
 */
export function useStopwatch(
  options: UseStopwatchOptions = {},
): UseStopwatchResult {
  const { interval = 100 } = options;
  const [{ elapsed, readAt }, setWatch] = useState(ZERO);
  const running = readAt !== null;

  // The clock is read outside the updaters, which React may run late or twice.
  function tick(): void {
    const now = performance.now();
    setWatch((w) =>
      w.readAt === null ? w : { elapsed: measure(w, now), readAt: now },
    );
  }
  useInterval(tick, running ? interval : null);

  // There are no ticks while Activity hides the component, so catch up when
  // it is shown.
  const catchUp = useLatest(running && interval !== null ? tick : null);
  useEffect(() => catchUp.current?.(), [catchUp]);

  const actions = useMemo(
    () => ({
      start: () => {
        const now = performance.now();
        setWatch((w) => (w.readAt === null ? { ...w, readAt: now } : w));
      },
      stop: () => {
        const now = performance.now();
        setWatch((w) => ({ elapsed: measure(w, now), readAt: null }));
      },
      reset: () => setWatch(ZERO),
    }),
    [],
  );

  return { elapsed, running, ...actions };
}

function measure({ elapsed, readAt }: Watch, now: number): number {
  return readAt === null ? elapsed : elapsed + (now - readAt);
}
