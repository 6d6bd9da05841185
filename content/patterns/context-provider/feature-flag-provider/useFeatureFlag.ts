import { useFlags, type Flags } from './useFlags';

/** A flag is off unless the server has said that it is on. */
export function useFeatureFlag(name: keyof Flags): boolean {
  return useFlags()[name] === true;
}
