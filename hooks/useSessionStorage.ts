import type { SetStateAction } from 'react';
import { storageStore } from './storageStore';
import { useStoredState, type StorageOptions } from './storedState';

export type UseSessionStorageOptions<T> = StorageOptions<T>;

const store = storageStore('sessionStorage');

/**
 * Keeps state in `sessionStorage`, so that it survives a reload but stays
 * in this tab, and ends with it.
 *
 * @param key The name to store the value under. It may change.
 * @param initial The value while nothing is stored, or a function that makes it.
 * @param options How values become text and back, and where errors go.
 * @returns The value, a setter that also takes an updater, and a function
 * that removes the key.
 *
 * @example
 * const [step, setStep] = useSessionStorage('checkout-step', 1);
 */
export function useSessionStorage<T>(
  key: string,
  initial: T | (() => T),
  options: UseSessionStorageOptions<T> = {},
): [value: T, set: (next: SetStateAction<T>) => void, remove: () => void] {
  return useStoredState(store, key, initial, options);
}
