/* eslint-disable react-hooks/immutability -- the cache is written during render */
import { useState, type DependencyList } from 'react';

export function useSlippedMemo<T>(compute: () => T, deps: DependencyList): T {
  const [last] = useState(() => ({ value: compute(), deps }));

  if (deps.some((dep, index) => !Object.is(dep, last.deps[index]))) {
    last.value = compute();
    // The slip: `last.deps = deps` is missing.
  }
  return last.value;
}
