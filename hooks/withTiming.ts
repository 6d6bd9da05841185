import { useEffect, useRef } from 'react';

export interface HookTiming {
  /** The hook's name. */
  name: string;
  /** Whether this was the component's first render or a later one. */
  phase: 'mount' | 'update';
  /** How long the call took, in milliseconds. */
  duration: number;
}

/**
 * Wraps a hook so that it reports how long it took in each committed render.
 * Call it outside components.
 *
 * @param useHook The hook to time.
 * @param report Receives each timing, after the render is committed.
 * @returns A hook with the same arguments and result.
 *
 * @example
 * const useTimedSorting = withTiming(useSorting, ({ duration }) => {
 *   if (duration > 16) console.warn('Sorting took longer than a frame.');
 * });
 */
export function withTiming<Args extends unknown[], Result>(
  useHook: (...args: Args) => Result,
  report: (timing: HookTiming) => void,
): (...args: Args) => Result {
  const name = useHook.name || 'hook';

  return function useTimed(...args: Args): Result {
    // React Compiler would take the clock for a pure function, and cache it.
    'use no memo';

    const stop = startClock();
    const result = useHook(...args);
    const reading = stop();

    const reported = useRef<Reading | null>(null);
    useEffect(() => {
      // StrictMode runs the effect twice for one render.
      if (reported.current === reading) return;
      const phase = reported.current ? 'update' : 'mount';
      reported.current = reading;
      report({ name, phase, duration: reading.duration });
    });

    return result;
  };
}

interface Reading {
  duration: number;
}

/** Safe during render only because the reading never reaches the output. */
function startClock(): () => Reading {
  const start = performance.now();
  return () => ({ duration: performance.now() - start });
}
