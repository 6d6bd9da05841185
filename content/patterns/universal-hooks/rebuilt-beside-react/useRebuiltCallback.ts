import type { DependencyList } from 'react';
import { useRebuiltMemo } from './useRebuiltMemo';

export function useRebuiltCallback<F extends (...args: never[]) => unknown>(
  callback: F,
  deps: DependencyList,
): F {
  return useRebuiltMemo(() => callback, deps);
}
