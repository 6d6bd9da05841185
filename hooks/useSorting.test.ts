import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { useSorting } from './useSorting';

function sorted(
  values: unknown[],
  direction: 'ascending' | 'descending' = 'ascending',
  locale?: string,
) {
  const rows = values.map((value) => ({ value }));
  const { result } = renderHook(() =>
    useSorting(rows, { initialSort: { key: 'value', direction }, locale }),
  );
  return result.current.rows.map((row) => row.value);
}

const TASKS = Object.freeze([
  { id: 'a', size: 2, level: 'low' },
  { id: 'b', size: 1, level: 'high' },
  { id: 'c', size: 2, level: 'mid' },
]);
const ids = (rows: readonly { id: string }[]) =>
  rows.map((row) => row.id).join('');

describe('useSorting', () => {
  it('toggles, keeps ties in order both ways, and clears', () => {
    const { result } = renderHook(() => useSorting(TASKS), {
      wrapper: StrictMode,
    });
    const { toggleSort, setSort } = result.current;
    act(() => toggleSort('size'));
    expect(ids(result.current.rows)).toBe('bac');
    act(() => toggleSort('size'));
    expect(ids(result.current.rows)).toBe('acb');
    act(() => setSort(null));
    expect(result.current).toEqual({
      rows: TASKS,
      sort: null,
      toggleSort,
      setSort,
    });
  });

  it('counts each toggle in one event, and starts a new field ascending', () => {
    const { result } = renderHook(() => useSorting(TASKS));
    const { toggleSort } = result.current;
    act(() => {
      toggleSort('id');
      toggleSort('id');
    });
    expect(result.current.sort).toEqual({ key: 'id', direction: 'descending' });
    act(() => toggleSort('size'));
    expect(result.current.sort).toEqual({
      key: 'size',
      direction: 'ascending',
    });
  });

  it('orders text by the alphabet of the locale', () => {
    const words = ['Zebra', 'Äpfel', 'bee'];
    expect(sorted(words)).toEqual(['Äpfel', 'bee', 'Zebra']);
    expect(sorted(words, 'ascending', 'sv')).toEqual(['bee', 'Zebra', 'Äpfel']);
    expect(sorted(['v10', 'v2'])).toEqual(['v2', 'v10']);
  });

  it.each([
    ['numbers', [-Infinity, -10, -2, 0, 0.25, 0.5, 10]],
    ['dates', [new Date(2025, 11, 31), new Date(2026, 0, 2)]],
    ['booleans', [false, true]],
    ['mixed values', [2, 3n, '1', 'a']],
    ['an empty list', []],
  ])('orders %s', (_, values) => {
    expect(sorted([...values].reverse())).toEqual(values);
  });

  it('puts missing values last in both directions', () => {
    const missing = [null, NaN, undefined, new Date(NaN)];
    expect(sorted([...missing, 1, 0])).toEqual([0, 1, ...missing]);
    expect(sorted([0, ...missing, 1], 'descending')).toEqual([
      1,
      0,
      ...missing,
    ]);
  });

  it.each(['constructor', 'valueOf', '__proto__'])(
    'sorts by a field named %s, which some rows lack',
    (key) => {
      const rows = [{}, { [key]: 'z' }, { [key]: 'y' }];
      const { result } = renderHook(() =>
        useSorting(rows, {
          initialSort: { key, direction: 'ascending' },
          compare: {},
        }),
      );
      expect(result.current.rows.map((row) => rows.indexOf(row))).toEqual([
        2, 1, 0,
      ]);
    },
  );

  it('keeps the order of different texts that the alphabet calls equal', () => {
    expect(sorted(['7', '007', '07'])).toEqual(['7', '007', '07']);
    expect(sorted(['7', '007', '07'], 'descending')).toEqual([
      '7',
      '007',
      '07',
    ]);
  });

  it('uses the latest inline comparison', () => {
    const { result, rerender } = renderHook(
      (order) =>
        useSorting(TASKS, {
          initialSort: { key: 'level', direction: 'ascending' },
          compare: { level: (a, b) => order.indexOf(a) - order.indexOf(b) },
        }),
      { initialProps: ['low', 'mid', 'high'] },
    );
    expect(ids(result.current.rows)).toBe('acb');
    rerender(['mid', 'high', 'low']);
    expect(ids(result.current.rows)).toBe('cba');
  });

  it('sorts again for new rows, but not for new inline options', () => {
    const { result, rerender } = renderHook(
      (rows) =>
        useSorting(rows, {
          initialSort: { key: 'size', direction: 'ascending' },
        }),
      { initialProps: TASKS },
    );
    const { rows } = result.current;
    rerender(TASKS);
    expect(result.current.rows).toBe(rows);
    rerender([...TASKS, { id: 'd', size: 0, level: 'low' }]);
    expect(ids(result.current.rows)).toBe('dbac');
  });
});
