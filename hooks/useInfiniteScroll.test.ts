import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from './network.fake';
import { useInfiniteScroll } from './useInfiniteScroll';

function setUp(wrapper = undefined) {
  const observers = new Set();
  vi.stubGlobal(
    'IntersectionObserver',
    class {
      constructor(report) {
        this.report = report;
      }
      observe = () => observers.add(this);
      disconnect = () => observers.delete(this);
    },
  );
  const loads = [];
  const view = renderHook(
    (list: string | null) => {
      const loadPage = (page, signal, cursor) => {
        loads.push({ list, page, signal, cursor, ...deferred() });
        return loads.at(-1).promise;
      };
      return useInfiniteScroll(list === null ? null : loadPage, {
        deps: [list],
      });
    },
    { initialProps: 'a', wrapper },
  );
  act(() => view.result.current.sentinelRef(document.createElement('div')));
  return {
    ...view,
    loads,
    observers,
    pages: () => loads.map((load) => load.page),
    answer: (items, hasMore = true) => loads.at(-1).resolve({ items, hasMore }),
    see: (isIntersecting = true) =>
      act(() => observers.forEach((o) => o.report([{ isIntersecting }]))),
  };
}

describe('useInfiniteScroll', () => {
  it('adds a page whenever the sentinel shows, until the last', async () => {
    const { result, answer, see, pages } = setUp();
    await answer([1]);
    see(false);
    expect(pages()).toEqual([1]);
    see();
    expect(result.current).toMatchObject({ items: [1], loading: true });
    await answer([2], false);
    see();
    act(result.current.loadMore);
    expect(result.current).toMatchObject({ items: [1, 2], hasMore: false });
    expect(pages()).toEqual([1, 2]);
  });

  it('measures again after each page', async () => {
    const { answer, see, pages } = setUp();
    await answer([1]);
    see();
    await answer([2]);
    expect(pages()).toEqual([1, 2]);
    see();
    expect(pages()).toEqual([1, 2, 3]);
  });

  it('loads one page at a time, with the last cursor', async () => {
    const { result, loads, see } = setUp();
    await loads[0].resolve({ items: [1], hasMore: true, cursor: 'next' });
    act(() => {
      result.current.loadMore();
      result.current.loadMore();
    });
    act(result.current.loadMore);
    see();
    expect(loads.map((load) => load.cursor)).toEqual([undefined, 'next']);
  });

  it('drops the page under way on reload', async () => {
    const { result, loads, answer, see, pages } = setUp();
    await answer([1]);
    see();
    act(result.current.reload);
    await answer(['new']);
    await loads[1].resolve({ items: [2], hasMore: true });
    expect(loads[1].signal.aborted).toBe(true);
    expect(result.current.items).toEqual(['new']);
    expect(pages()).toEqual([1, 2, 1]);
  });

  it('stops at a failed page, and retries it on loadMore', async () => {
    const { result, loads, answer, see, pages } = setUp();
    await answer([1]);
    see();
    await loads[1].reject(new Error('Down'));
    see();
    expect(result.current).toMatchObject({
      items: [1],
      error: { message: 'Down' },
    });
    expect(pages()).toEqual([1, 2]);
    act(result.current.loadMore);
    await answer([2]);
    expect(result.current.items).toEqual([1, 2]);
    expect(pages()).toEqual([1, 2, 2]);
  });

  it('starts again when deps change, and empties when idle', async () => {
    const { result, rerender, loads, answer, see } = setUp();
    await answer([1]);
    see();
    rerender('b');
    expect(result.current.items).toEqual([]);
    expect(loads.slice(2)).toMatchObject([{ list: 'b', page: 1 }]);
    rerender(null);
    expect(result.current).toMatchObject({ loading: false, hasMore: false });
  });

  it('settles on an empty list, and names a wrong shape', async () => {
    const { result, loads, answer } = setUp();
    await answer([], false);
    expect(result.current).toMatchObject({ items: [], loading: false });
    act(result.current.reload);
    await loads[1].resolve([1, 2]);
    expect(result.current.error.message).toMatch('{ items, hasMore }');
  });

  it('adds each page once in StrictMode, and leaves no observer', async () => {
    const { result, answer, see, observers, unmount } = setUp(StrictMode);
    await answer([1]);
    see();
    await answer([2]);
    expect(result.current.items).toEqual([1, 2]);
    expect(observers.size).toBe(1);
    unmount();
    expect(observers.size).toBe(0);
  });

  it('changes and removes items of any page, even while one loads', async () => {
    const { result, answer, see, pages } = setUp(StrictMode);
    await answer([1, 2]);
    see();
    await answer([3, 4]);
    const { updateItems } = result.current;
    act(() => updateItems((items) => items.filter((n) => n % 2 === 0)));
    expect(result.current.items).toEqual([2, 4]);
    see();
    act(() => updateItems((items) => items.map((n) => n * 10)));
    await answer([5]);
    expect(result.current.items).toEqual([20, 40, 5]);
    expect(pages()).toEqual([1, 1, 2, 3]);
  });
});
