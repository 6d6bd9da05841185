import { useCallback, useRef, useState } from 'react';
import { toError } from './toError';
import { useLatest } from './useLatest';

export interface UseAsyncCallbackOptions {
  /** Makes a `run` during another share its outcome instead of calling again. @defaultValue false */
  exclusive?: boolean;
}

export type AsyncOutcome<T> =
  { ok: true; data: T } | { ok: false; error: Error };

export interface UseAsyncCallbackResult<Args extends unknown[], T> {
  /** Calls the function. Never rejects: resolves to `{ ok, data }` or `{ ok, error }`. */
  run: (...args: Args) => Promise<AsyncOutcome<T>>;
  /** What the latest call resolved to. */
  data: T | undefined;
  /** Why the latest call failed. */
  error: Error | undefined;
  /** Whether the latest call is under way. */
  loading: boolean;
  /** Clears the state, and ignores the result of any call under way. */
  reset: () => void;
}

/**
 * Tracks an async function that you call yourself, such as a save or a delete.
 *
 * @param callback The function to call. `run` passes its arguments on.
 * @param options What to do when calls overlap.
 *
 * @example
 * const { run: save, loading, error } = useAsyncCallback(savePost);
 */
export function useAsyncCallback<Args extends unknown[], T>(
  callback: (...args: Args) => T | PromiseLike<T>,
  options: UseAsyncCallbackOptions = {},
): UseAsyncCallbackResult<Args, T> {
  const [state, setState] = useState<AsyncOutcome<T> | 'idle' | 'loading'>(
    'idle',
  );
  const latest = useLatest({ callback, ...options, state });
  // A ref, because a second call can come before the next render.
  const pending = useRef<Promise<AsyncOutcome<T>> | null>(null);

  const run = useCallback(
    (...args: Args) => {
      const { callback, exclusive } = latest.current;
      if (exclusive && pending.current) return pending.current;

      setState('loading');
      const call = attempt(() => callback(...args)).then((outcome) => {
        if (pending.current === call) {
          pending.current = null;
          setState(outcome);
        }
        return outcome;
      });
      pending.current = call;

      // In a `<form action>`, React holds the update above until the action
      // ends. A microtask later we are outside the action, so say it again.
      queueMicrotask(() => {
        const shown = latest.current.state === 'loading';
        if (pending.current === call && !shown) setState('loading');
      });
      return call;
    },
    [latest],
  );

  const reset = useCallback(() => {
    pending.current = null;
    setState('idle');
  }, []);

  const outcome = typeof state === 'object' ? state : undefined;
  return {
    run,
    data: outcome?.ok ? outcome.data : undefined,
    error: outcome?.ok === false ? outcome.error : undefined,
    loading: state === 'loading',
    reset,
  };
}

async function attempt<T>(
  work: () => T | PromiseLike<T>,
): Promise<AsyncOutcome<T>> {
  try {
    return { ok: true, data: await work() };
  } catch (thrown) {
    return { ok: false, error: toError(thrown) };
  }
}
