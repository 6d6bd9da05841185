import { useEffect, type DependencyList } from 'react';

export type AbortableEffect = (
  signal: AbortSignal,
) => void | (() => void) | Promise<void>;

/**
 * Runs an effect with a signal that aborts when the effect is cleaned up.
 *
 * @param effect May be async, or return a cleanup function. A rejection that
 * comes after the abort is ignored; any other is left unhandled.
 * @param deps The values that the effect reads, as for `useEffect`.
 *
 * @example
 * useAbortableEffect(async (signal) => {
 *   const response = await fetch(`/api/users/${id}`, { signal });
 *   setUser(await response.json());
 * }, [id]);
 */
export function useAbortableEffect(
  effect: AbortableEffect,
  deps?: DependencyList,
): void {
  useEffect(() => {
    const controller = new AbortController();
    const result = effect(controller.signal);

    Promise.resolve(result).catch((error: unknown) => {
      // Aborting makes pending work reject. We asked for that.
      if (!controller.signal.aborted) throw error;
    });

    return () => {
      controller.abort();
      if (typeof result === 'function') result();
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  }, deps);
}
