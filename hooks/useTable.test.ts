import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { useTable, type UseTableOptions } from './useTable';

const STOPS = [
  { id: 1, city: 'Zürich', line: 'red', extra: {} },
  { id: 2, city: 'Bern', line: 'blue', extra: null },
  { id: 3, city: 'Basel (SBB)', line: 'red', extra: null },
  { id: 4, city: 'Chur', line: 'red', extra: null },
  { id: 5, city: 'Aarau', line: 'blue', extra: null },
];

function setup(options: UseTableOptions<(typeof STOPS)[number]> = {}) {
  const hook = renderHook(
    (props) => useTable([...STOPS], { pageSize: 2, ...props }),
    {
      initialProps: options,
      wrapper: StrictMode,
    },
  );
  return { ...hook, ids: () => hook.result.current.rows.map((row) => row.id) };
}

describe('useTable', () => {
  it('searches and sorts all rows, then cuts the page', () => {
    const { result, ids } = setup();
    const { setQuery, toggleSort, next } = result.current;
    act(() => {
      setQuery('red');
      toggleSort('city');
    });
    expect(ids()).toEqual([3, 4]);
    act(() => next());
    expect(ids()).toEqual([1]);
    expect(result.current.matches).toHaveLength(3);
    expect(result.current).toMatchObject({
      pageCount: 2,
      setQuery,
      toggleSort,
      next,
    });
  });

  it('goes to page 1 for a new query or sort', () => {
    const { result } = setup();
    const { setQuery, toggleSort, setSort, setPage } = result.current;
    for (const change of [
      () => setQuery('r'),
      () => toggleSort('id'),
      () => setSort(null),
    ]) {
      act(() => setPage(2));
      expect(result.current.page).toBe(2);
      act(change);
      expect(result.current.page).toBe(1);
    }
  });

  it.each([
    ['ZURICH', [1]],
    [' blue  bern ', [2]],
    ['(', [3]],
    ['4', [4]],
    ['  ', [1, 2]],
    ['null', []],
    ['object', []],
  ])('finds the rows for "%s"', (query, expected) => {
    const { result, ids } = setup();
    act(() => result.current.setQuery(query));
    expect(ids()).toEqual(expected);
  });

  it.each([
    ['lodz', 'Łódź'],
    ['ŁÓDŹ', 'Lodz'],
    ['kobenhavn', 'København'],
    ['giessen', 'Gießen'],
    ['da nang', 'Đà Nẵng'],
    ['diyarbakir', 'Diyarbakır'],
    ['izmir', 'İzmir'],
    ['thorshofn', 'Þórshöfn'],
    ['ΘΕΣ', 'Θεσσαλονίκη'],
    ['москва', 'МОСКВА'],
    ['ﾅｺﾞﾔ', 'ナゴヤ'],
    ['دمشق', 'دِمَشْق'],
    ['l’aquila', "L'Aquila"],
  ])('takes "%s" to mean %s', (initialQuery, city) => {
    const rows = [{ city }, { city: 'Bern' }];
    const { result } = renderHook(() => useTable(rows, { initialQuery }));
    expect(result.current.rows).toEqual([{ city }]);
  });

  it('keeps marks that make another letter', () => {
    const rows = [{ word: 'काम' }, { word: 'कम' }];
    const { result } = renderHook(() => useTable(rows, { initialQuery: 'कम' }));
    expect(result.current.rows).toEqual([{ word: 'कम' }]);
  });

  it.each(['constructor', 'toString', '__proto__'])(
    'searches a field named %s, which some rows lack',
    (key) => {
      const rows = [{}, { [key]: 'object' }];
      const { result } = renderHook(() =>
        useTable(rows, { searchKeys: [key], initialQuery: 'ct' }),
      );
      expect(result.current.rows).toEqual([rows[1]]);
    },
  );

  it('starts from a page and a query, and reads them only once', () => {
    const { result, rerender, ids } = setup({
      initialQuery: 'red',
      initialPage: 2,
    });
    expect(ids()).toEqual([4]);
    rerender({ initialQuery: 'blue', initialPage: 1 });
    expect(result.current).toMatchObject({ query: 'red', page: 2 });
    expect(setup({ initialPage: 9 }).result.current.page).toBe(3);
  });

  it('keeps the first page for rows that are still loading', () => {
    const { result, rerender } = renderHook(
      (rows: typeof STOPS) => useTable(rows, { pageSize: 2, initialPage: 3 }),
      { initialProps: [], wrapper: StrictMode },
    );
    expect(result.current).toMatchObject({
      page: 1,
      pageCount: 1,
      end: 0,
      hasNext: false,
    });
    rerender(STOPS);
    expect(result.current.page).toBe(3);
    rerender([]);
    rerender(STOPS);
    expect(result.current.page).toBe(1);
  });

  it('searches only the given fields', () => {
    const { result, ids } = setup({ searchKeys: ['city'] });
    act(() => result.current.setQuery('e'));
    expect(ids()).toEqual([2, 3]);
  });

  it('stays on its page for equal inline arguments, and clamps when rows go', () => {
    const { result, rerender, ids } = setup({ filter: () => true });
    act(() => result.current.setPage(3));
    rerender({ filter: () => true });
    expect(ids()).toEqual([5]);
    rerender({ filter: (stop) => stop.line === 'red' });
    expect(ids()).toEqual([4]);
  });

  it('has one empty page for an empty list', () => {
    const { result } = renderHook(() => useTable([]));
    expect(result.current).toMatchObject({
      rows: [],
      page: 1,
      pageCount: 1,
      hasNext: false,
    });
  });
});
