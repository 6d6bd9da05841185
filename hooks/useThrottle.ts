import { useDebounce } from './useDebounce';

/**
 * Returns a copy of `value` that changes at most once every `interval`
 * milliseconds, and always ends on the latest value.
 *
 * @param value The fast-changing value. Compared with `Object.is`.
 * @param interval The shortest gap between updates. `null` holds the copy.
 * @returns `value` as it was at the last update.
 *
 * @example
 * const shownProgress = useThrottle(progress, 500);
 */
export function useThrottle<T>(value: T, interval: number | null): T {
  // A throttle is a debounce that can't be put off for more than one delay.
  return useDebounce(value, interval, {
    leading: true,
    maxWait: interval ?? undefined,
  });
}
