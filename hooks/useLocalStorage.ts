import type { SetStateAction } from 'react';
import { storageStore } from './storageStore';
import { useStoredState, type StorageOptions } from './storedState';

export type UseLocalStorageOptions<T> = StorageOptions<T>;

const store = storageStore('localStorage');

/**
 * Keeps state in `localStorage`, so that it survives a reload and stays in
 * step across components and tabs.
 *
 * @param key The name to store the value under. It may change.
 * @param initial The value while nothing is stored, or a function that makes it.
 * @param options How values become text and back, and where errors go.
 * @returns The value, a setter that also takes an updater, and a function
 * that removes the key.
 *
 * @example
 * const [unit, setUnit, forgetUnit] = useLocalStorage('unit', 'km');
 */
export function useLocalStorage<T>(
  key: string,
  initial: T | (() => T),
  options: UseLocalStorageOptions<T> = {},
): [value: T, set: (next: SetStateAction<T>) => void, remove: () => void] {
  return useStoredState(store, key, initial, options);
}
