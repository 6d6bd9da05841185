import { useCallback, useRef, type DependencyList } from 'react';
import { useKeyedState } from './keyedState';
import { toError } from './toError';
import { useAbortableEffect } from './useAbortableEffect';
import { useLatest } from './useLatest';

export interface UseAsyncOptions {
  /** Keeps the old `data` while new `deps` load. @defaultValue false */
  keepPreviousData?: boolean;
}

export interface UseAsyncResult<T> {
  /** What `load` resolved to. It stays through a reload, even a failed one. */
  data: T | undefined;
  /** Why the latest load failed. Cleared when the next one starts. */
  error: Error | undefined;
  /** Whether a load is under way. True from the first render. */
  loading: boolean;
  /** Loads again, aborting any load that is under way. */
  reload: () => void;
}

interface State<T> {
  /** Names one load. Only that load may settle this state. */
  run: symbol;
  pending: boolean;
  data?: T;
  error?: Error;
}

/**
 * Runs an async function whenever `deps` change, and keeps the latest result.
 *
 * @param load Gets a signal that aborts when its result is no longer wanted.
 * Pass `null` to stay idle.
 * @param deps The values that `load` reads, as for `useEffect`.
 * @param options What to show between one result and the next.
 *
 * @example
 * const { data, loading } = useAsync((signal) => getUser(id, signal), [id]);
 */
export function useAsync<T>(
  load: ((signal: AbortSignal) => T | PromiseLike<T>) | null,
  deps: DependencyList = [],
  options: UseAsyncOptions = {},
): UseAsyncResult<T> {
  const idle = load === null;
  const keep = options.keepPreviousData && !idle;

  const [{ run, pending, data, error }, update] = useKeyedState<State<T>>(
    [idle, ...deps],
    (previous) => ({
      run: Symbol(),
      pending: true,
      data: keep ? previous?.data : undefined,
    }),
  );

  const latestRun = useLatest(run);
  const finished = useRef<symbol>(undefined);

  useAbortableEffect(
    async (signal) => {
      // `<Activity>` runs effects again each time it shows the component.
      if (idle || finished.current === run) return;
      const settle = (outcome: Partial<State<T>>): void => {
        // New deps render a moment before their effect aborts this load.
        if (signal.aborted || latestRun.current !== run) return;
        finished.current = run;
        update((state) =>
          state.run === run
            ? { ...state, ...outcome, pending: false }
            : // A reload is waiting in a transition. It keeps this data.
              { ...state, ...outcome, error: state.error },
        );
      };
      try {
        settle({ data: await load(signal), error: undefined });
      } catch (thrown) {
        settle({ error: toError(thrown) });
      }
    },
    [run],
  );

  const reload = useCallback(() => {
    const run = Symbol();
    update(({ data }) => ({ run, pending: true, data }));
  }, [update]);

  return { data, error, loading: pending && !idle, reload };
}
