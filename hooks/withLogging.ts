import { useEffect, useRef } from 'react';
import { useLatest } from './useLatest';

export interface HookLogEntry<Args, Result> {
  /** The hook's name. */
  name: string;
  /** What happened. */
  type: 'mount' | 'change' | 'unmount';
  /** The arguments of the latest committed call. */
  args: Args;
  /** What that call returned. */
  result: Result;
  /** For a change, the result before it. */
  previous?: Result;
}

export interface WithLoggingOptions<Args, Result> {
  /** The label for each entry. @defaultValue the hook's own name */
  name?: string;
  /** Receives each entry. @defaultValue a line in the console */
  log?: (entry: HookLogEntry<Args, Result>) => void;
}

/**
 * Wraps a hook so that it logs when it mounts, when its result changes and
 * when it unmounts. Call it outside components.
 *
 * @param useHook The hook to watch.
 * @param options A label, and somewhere else to send the entries.
 * @returns A hook with the same arguments and result.
 *
 * @example
 * const useLoggedCounter = withLogging(useCounter, { name: 'seats' });
 */
export function withLogging<Args extends unknown[], Result>(
  useHook: (...args: Args) => Result,
  options: NoInfer<WithLoggingOptions<Args, Result>> = {},
): (...args: Args) => Result {
  const { name = useHook.name || 'hook', log = logToConsole } = options;

  return function useLogged(...args: Args): Result {
    const result = useHook(...args);
    const latest = useLatest({ name, args, result });
    const last = useRef(result);

    // In effects, so that a render that React throws away is never logged.
    useEffect(() => {
      const report = (type: 'mount' | 'unmount'): void =>
        log({ ...latest.current, type });
      report('mount');
      return () => report('unmount');
    }, [latest]);

    useEffect(() => {
      const previous = last.current;
      last.current = result;
      if (isSame(previous, result)) return;
      log({ ...latest.current, type: 'change', previous });
    }, [result, latest]);

    return result;
  };
}

function logToConsole({
  name,
  type,
  result,
}: HookLogEntry<unknown, unknown>): void {
  console.log(`[${name}] ${type}`, result);
}

/**
 * Most hooks pack their result into a new tuple or object on every render, and
 * some put an object of controls inside that. Two levels see through both.
 */
function isSame(a: unknown, b: unknown, depth: number = 2): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => Object.hasOwn(b, key) && isSame(a[key], b[key], depth - 1),
    )
  );
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  );
}
