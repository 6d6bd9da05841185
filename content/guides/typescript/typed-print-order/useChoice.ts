import { useState } from 'react';

/** Holds one of `options`, or `initial` if that one is withdrawn. */
export function useChoice<const T>(
  options: readonly T[],
  initial: NoInfer<T>,
): [value: T, choose: (next: T) => void] {
  const [value, choose] = useState(initial);
  return [options.includes(value) ? value : initial, choose];
}
