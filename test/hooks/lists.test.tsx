import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import fc from 'fast-check';
import { usePagination, useSorting, useTable, useVirtualList } from 'hookbook';
import * as React from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { inPendingAction, isReact18, renderInActivity } from './hidden';

describe('useSorting', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aAåäbzZł -_.019'), maxLength: 4 });
  const value = fc.oneof(
    { arbitrary: text, weight: 4 },
    fc.integer({ min: -2, max: 2 }),
    fc.constant(null),
  );

  it('gives the order of one plain sort with a collator', () => {
    fc.assert(
      fc.property(
        fc.array(value, { maxLength: 80, size: 'max' }),
        fc.constantFrom('en', 'sv', 'da'),
        fc.constantFrom('ascending', 'descending'),
        (values, locale, direction) => {
          const rows = values.map((value, id) => ({ value, id }));
          const collator = new Intl.Collator(locale, { numeric: true });
          const sign = direction === 'ascending' ? 1 : -1;
          const expected = rows.toSorted(({ value: a }, { value: b }) => {
            if (a === null || b === null) return Number(a === null) - Number(b === null);
            if (typeof a !== typeof b) return typeof a === 'number' ? -sign : sign;
            return sign * (typeof a === 'number' ? a - b : collator.compare(a, b));
          });
          const { result, unmount } = renderHook(() =>
            useSorting(rows, { locale, initialSort: { key: 'value', direction } }),
          );
          expect(result.current.rows).toEqual(expected);
          unmount();
        },
      ),
      { seed: 1 },
    );
  });
});

describe.skipIf(isReact18)('while an action that turned the page is pending', () => {
  it('a list that shrinks and grows again does not jump back', async () => {
    const { result, rerender } = renderHook((total) => usePagination({ total, initialPage: 5 }), {
      initialProps: 90,
    });
    const finish = await inPendingAction(() => result.current.next());
    rerender(20);
    rerender(90);
    const during = result.current.page;
    await finish();
    expect([during, result.current.page]).toEqual([2, 2]);
  });

  it('the page can be turned after its size has changed', async () => {
    const { result, rerender } = renderHook((pageSize) => usePagination({ total: 500, pageSize }), {
      initialProps: 10,
    });
    const finish = await inPendingAction(() => result.current.next());
    rerender(50);
    act(() => result.current.next());
    const during = result.current.page;
    await finish();
    expect([during, result.current.page]).toEqual([2, 2]);
  });
});

it.skipIf(isReact18)('useTable keeps its query, sort and page while hidden', async () => {
  const rows = ['ab', 'b', 'ac', 'aa'].map((name) => ({ name }));
  const { result, hide, show } = renderInActivity(() =>
    useTable(rows, { pageSize: 1, initialQuery: 'b', initialPage: 2 }),
  );
  act(() => result.current.setQuery('a'));
  await hide();
  await act(async () => {
    result.current.toggleSort('name');
    result.current.setPage(3);
  });
  await show();
  expect(result.current).toMatchObject({ query: 'a', page: 3, rows: [{ name: 'ac' }] });
});

describe('useVirtualList, when React hides the container', () => {
  const ITEMS = Array.from({ length: 1000 }, (_, index) => index);
  let list;

  // As in a browser: a hidden element measures 0, can't be scrolled, and keeps its place.
  beforeEach(() => {
    const hidden = (element) => element.closest('[style*="display: none"]') !== null;
    let top = 0;
    vi.stubGlobal(
      'ResizeObserver',
      class {
        observe() {}
        disconnect() {}
      },
    );
    vi.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockImplementation(function () {
      return hidden(this) ? 0 : 40;
    });
    Object.defineProperty(HTMLElement.prototype, 'scrollTop', {
      configurable: true,
      get() {
        return hidden(this) ? 0 : top;
      },
      set(value) {
        if (!hidden(this)) top = value;
      },
    });
    return () => delete HTMLElement.prototype.scrollTop;
  });

  function List({ Row, Around = React.Fragment }) {
    const result = useVirtualList(ITEMS, { itemHeight: 20, overscan: 0 });
    React.useInsertionEffect(() => void (list = result));
    return (
      <Around>
        <main ref={result.containerRef}>
          {result.rows.map(({ item }) => (
            <Row key={item} item={item} />
          ))}
        </main>
      </Around>
    );
  }
  const Plain = ({ item }) => <p>{item};</p>;
  const scrollTo = (scrollTop) =>
    act(async () => fireEvent.scroll(screen.getByRole('main'), { target: { scrollTop } }));

  it.each(['hook', 'container'])('waits for a row that suspends the %s', async (inside) => {
    let arrive;
    const Slow = React.lazy(
      () => new Promise((resolve) => (arrive = () => resolve({ default: Plain }))),
    );
    const Row = ({ item }) => (item === 502 ? <Slow item={item} /> : <Plain item={item} />);
    const fallbackShown = vi.fn();
    function Fallback() {
      React.useLayoutEffect(() => void fallbackShown(), []);
      return null;
    }
    const Boundary = ({ children }) => (
      <React.Suspense fallback={<Fallback />}>{children}</React.Suspense>
    );
    render(
      inside === 'hook' ? (
        <Boundary>
          <List Row={Row} />
        </Boundary>
      ) : (
        <List Row={Row} Around={Boundary} />
      ),
    );
    await scrollTo(10_000);
    await act(async () => arrive());
    expect(screen.getByRole('main').textContent).toBe('500;501;502;');
    expect(fallbackShown).toHaveBeenCalledTimes(1);
  });

  describe.skipIf(isReact18)('in an Activity', () => {
    function setup() {
      const tree = (mode) => (
        <React.Activity mode={mode}>
          <List Row={Plain} />
        </React.Activity>
      );
      const { rerender } = render(tree('visible'));
      return (mode) => act(async () => rerender(tree(mode)));
    }

    it('keeps its rows mounted', async () => {
      const setMode = setup();
      await scrollTo(10_000);
      const row = screen.getByText('502;');
      await setMode('hidden');
      await setMode('visible');
      expect(screen.getByText('502;')).toBe(row);
    });

    it('makes a scroll that was asked for meanwhile', async () => {
      const setMode = setup();
      await setMode('hidden');
      await act(async () => list.scrollToIndex(300, 'nearest'));
      await setMode('visible');
      expect(screen.getByRole('main').scrollTop).toBe(5980);
      expect(screen.getByRole('main').textContent).toBe('299;300;301;');
    });
  });
});
