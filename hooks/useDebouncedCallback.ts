import { useEffect, useState } from 'react';
import { startTimer } from './startTimer';
import { useUnmounted } from './unmounted';
import { useLatest } from './useLatest';

export interface UseDebouncedCallbackOptions {
  /** Runs the first call of a burst at once. @defaultValue false */
  leading?: boolean;
  /** Runs the last call of a burst after the pause. @defaultValue true */
  trailing?: boolean;
  /** The longest that a steady stream of calls can put off a run. */
  maxWait?: number;
}

export interface DebouncedCallback<Args extends unknown[]> {
  (...args: Args): void;
  /** Drops the waiting call. */
  cancel: () => void;
  /** Runs the waiting call now, if there is one. */
  flush: () => void;
  /** Tells whether a call is waiting. It is not state: nothing re-renders. */
  isPending: () => boolean;
}

/**
 * Returns a function that holds calls back until they pause for `delay`
 * milliseconds, then runs `callback` once with the last call's arguments.
 *
 * @param callback What to run. It may be written inline: the latest one runs.
 * @param delay The length of the pause. With `null`, calls keep waiting.
 * @param options Which end of a burst runs, and how long a burst may last.
 * @returns A function with one identity for the component's whole life.
 *
 * @example
 * const save = useDebouncedCallback((text: string) => upload(text), 800);
 */
export function useDebouncedCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: number | null,
  options: UseDebouncedCallbackOptions = {},
): DebouncedCallback<Args> {
  const latest = useLatest({ ...options, callback, delay });
  const unmounted = useUnmounted();
  const [{ debounced, resume, pause }] = useState(() =>
    debouncer(latest, unmounted),
  );

  useEffect(() => {
    resume();
    return () => pause(delay);
  }, [delay, resume, pause]);

  return debounced;
}

interface Settings<Args extends unknown[]> extends UseDebouncedCallbackOptions {
  callback: (...args: Args) => unknown;
  delay: number | null;
}

function debouncer<Args extends unknown[]>(
  latest: { readonly current: Settings<Args> },
  unmounted: { readonly current: boolean },
): {
  debounced: DebouncedCallback<Args>;
  resume(): void;
  pause(delay: number | null): void;
} {
  let waiting: Args | undefined;
  let paused = false;
  // When the burst that a pause cut short counts as over.
  let burstEnd = 0;
  let stopDelay: (() => void) | undefined;
  let stopMaxWait: (() => void) | undefined;

  function startTimers(): void {
    const { delay, maxWait } = latest.current;
    if (paused || delay === null) return;
    // Started first, so that it wins when both timers end together.
    if (maxWait !== undefined) stopMaxWait ??= startTimer(onMaxWait, maxWait);
    stopDelay?.();
    stopDelay = startTimer(flush, delay);
  }

  function stopTimers(): void {
    stopDelay?.();
    stopMaxWait?.();
    stopDelay = stopMaxWait = undefined;
  }

  function run(): void {
    const args = waiting;
    // Cleared first: the callback may throw, or call `debounced` again.
    waiting = undefined;
    if (args) latest.current.callback(...args);
  }

  function flush(): void {
    stopTimers();
    run();
  }

  function onMaxWait(): void {
    stopTimers();
    // The burst goes on, so the next call must not count as a leading one.
    if (waiting) startTimers();
    run();
  }

  function call(...args: Args): void {
    const { leading = false, trailing = true } = latest.current;
    const wasIdle = !stopDelay;
    startTimers();
    const leads = leading && wasIdle && stopDelay !== undefined;
    // A call that would have led, but came while hidden, waits to be shown.
    const held = leading && paused && !waiting && Date.now() >= burstEnd;
    if (leads || held || trailing) waiting = args;
    if (leads) run();
  }

  return {
    debounced: Object.assign(call, {
      flush,
      cancel: () => {
        stopTimers();
        waiting = undefined;
        burstEnd = 0;
      },
      isPending: () => waiting !== undefined && !unmounted.current,
    }),
    // The waiting call outlasts a pause, so StrictMode and Activity lose
    // nothing, and a cleanup of your own can still `flush` it.
    pause: (delay) => {
      paused = true;
      // A new delay ends the burst. Being hidden does not.
      const goesOn = stopDelay && delay === latest.current.delay;
      burstEnd = goesOn ? Date.now() + (delay ?? 0) : 0;
      stopTimers();
    },
    resume: () => {
      paused = false;
      if (waiting || Date.now() < burstEnd) startTimers();
    },
  };
}
