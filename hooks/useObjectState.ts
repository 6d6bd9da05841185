import { useCallback, useState } from 'react';
import { useLatest } from './useLatest';

/** The fields to change, or a function from the current state to them. */
export type ObjectPatch<T> = Partial<T> | ((current: T) => Partial<T>);

export type UseObjectStateResult<T> = [
  state: T,
  patch: (changes: ObjectPatch<T>) => void,
  reset: () => void,
];

/**
 * Keeps an object in state, and lets you change some fields without repeating
 * the rest.
 *
 * @param initial The object to start from, or a function that makes it.
 * @returns The state, a function that merges fields into it, and a function
 * that goes back to the latest `initial`.
 *
 * @example
 * const [filters, patch, reset] = useObjectState({ query: '', open: false });
 * const showOpen = () => patch({ open: true });
 */
export function useObjectState<T extends object>(
  initial: T | (() => T),
): UseObjectStateResult<T> {
  const [state, setState] = useState(initial);
  const latest = useLatest(initial);

  const patch = useCallback((changes: ObjectPatch<T>) => {
    setState((current) =>
      merge(
        current,
        typeof changes === 'function' ? changes(current) : changes,
      ),
    );
  }, []);

  const reset = useCallback(() => {
    const start = latest.current;
    setState(typeof start === 'function' ? start() : start);
  }, [latest]);

  return [state, patch, reset];
}

/** Keeps the same object when no field differs, so effects don't re-run. */
function merge<T extends object>(current: T, changes: Partial<T>): T {
  const keys = Reflect.ownKeys(changes) as (keyof T)[];
  const same = keys.every(
    (key) =>
      Object.hasOwn(current, key) && Object.is(current[key], changes[key]),
  );
  return same ? current : { ...current, ...changes };
}
