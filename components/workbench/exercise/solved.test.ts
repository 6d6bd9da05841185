import { expect, it } from 'vitest';
import { SOLVED_KEY, solvedIds, withSolved } from './solved';

// Readers have this in their browsers. Never change it.
const V1 = { 'hookbook:solved:v1': '["gift-note-crash","stuck-call-timer"]' };

it('reads and extends the first stored format', () => {
  const stored = JSON.parse(V1[SOLVED_KEY]);
  expect(solvedIds(stored)).toEqual(['gift-note-crash', 'stuck-call-timer']);
  expect(withSolved(stored, 'gift-note-crash')).toEqual(stored);
  expect(withSolved(stored, 'other')).toEqual([...stored, 'other']);
});

it('keeps what it can of a damaged value', () => {
  expect(solvedIds({ a: 1 })).toEqual([]);
  expect(withSolved([null, 'a', 3], 'b')).toEqual(['a', 'b']);
});
