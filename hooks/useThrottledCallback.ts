import {
  useDebouncedCallback,
  type DebouncedCallback,
} from './useDebouncedCallback';

export interface UseThrottledCallbackOptions {
  /** Runs the first call at once. @defaultValue true */
  leading?: boolean;
  /** Runs the last held call when the interval ends. @defaultValue true */
  trailing?: boolean;
}

/**
 * Returns a function that runs `callback` at most once every `interval`
 * milliseconds, however often it is called.
 *
 * @param callback What to run. It may be written inline: the latest one runs.
 * @param interval The shortest gap between runs. With `null`, calls wait.
 * @param options Which ends of the interval run the callback.
 * @returns A function with one identity for the component's whole life.
 *
 * @example
 * const report = useThrottledCallback((top: number) => send(top), 200);
 */
export function useThrottledCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  interval: number | null,
  options: UseThrottledCallbackOptions = {},
): DebouncedCallback<Args> {
  const { leading = true, trailing = true } = options;

  // A throttle is a debounce that can't be put off for more than one delay.
  return useDebouncedCallback(callback, interval, {
    leading,
    trailing,
    maxWait: interval ?? undefined,
  });
}
