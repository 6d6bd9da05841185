import { renderHook } from '@testing-library/react';
import { expect, it } from 'vitest';
import { useRanking } from './useRanking';

const owls = { team: 'Owls', points: 7 };
const otters = { team: 'Otters', points: 9 };
const wrens = { team: 'Wrens', points: 12 };

const rank = (scores) => renderHook(useRanking, { initialProps: scores });

it('returns the same array for the same scores', () => {
  const scores = [owls, otters];
  const { result, rerender } = rank(scores);
  const first = result.current;

  rerender(scores);
  expect(result.current).toBe(first);
});

it('ranks again when the scores change', () => {
  const { result, rerender } = rank([owls, otters]);

  rerender([owls, otters, wrens]);
  expect(result.current).toEqual([wrens, otters, owls]);
});

it('leaves its argument as it was', () => {
  const scores = [owls, otters];
  rank(scores);
  expect(scores).toEqual([owls, otters]);
});
