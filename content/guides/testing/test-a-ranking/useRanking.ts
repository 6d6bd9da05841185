import { useMemo } from 'react';

interface Score {
  team: string;
  points: number;
}

export function useRanking(scores: readonly Score[]): Score[] {
  return useMemo(
    () => scores.toSorted((a, b) => b.points - a.points),
    [scores],
  );
}
