import { useCallback } from 'react';
import { useLocalStorage } from '@/hooks/useLocalStorage';
import { SOLVED_KEY, solvedIds, withSolved } from './solved';

/** The exercises that the reader has solved in this browser. */
export function useSolved(): [ids: string[], add: (id: string) => void] {
  const [stored, setStored] = useLocalStorage<unknown>(SOLVED_KEY, []);
  const add = useCallback(
    (id: string) => setStored((latest: unknown) => withSolved(latest, id)),
    [setStored],
  );
  return [solvedIds(stored), add];
}
