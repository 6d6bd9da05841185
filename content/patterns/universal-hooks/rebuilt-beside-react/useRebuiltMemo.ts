/* eslint-disable react-hooks/refs -- the cache has to be used during render */
import type { DependencyList } from 'react';
import { useRebuiltRef } from './useRebuiltRef';

interface Entry<T> {
  value: T;
  deps: DependencyList;
}

export function useRebuiltMemo<T>(compute: () => T, deps: DependencyList): T {
  const lastRef = useRebuiltRef<Entry<T> | null>(null);

  if (!lastRef.current || changed(lastRef.current.deps, deps)) {
    // The value and its dependencies are replaced together.
    lastRef.current = { value: compute(), deps };
  }
  return lastRef.current.value;
}

function changed(before: DependencyList, now: DependencyList): boolean {
  return now.some((dep, index) => !Object.is(dep, before[index]));
}
