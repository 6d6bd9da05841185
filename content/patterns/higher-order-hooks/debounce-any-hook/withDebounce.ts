import { useDebounce } from '@/hooks/useDebounce';

/** Makes a hook see its first argument only once that has settled. */
export function withDebounce<First, Rest extends unknown[], Result>(
  useHook: (first: First, ...rest: Rest) => Result,
  delay: number,
): (first: First, ...rest: Rest) => Result {
  return function useDebounced(first: First, ...rest: Rest): Result {
    const settled = useDebounce(first, delay);
    return useHook(settled, ...rest);
  };
}
