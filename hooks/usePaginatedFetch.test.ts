import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { stubFetch } from './network.fake';
import { usePaginatedFetch } from './usePaginatedFetch';

function setUp(options = {}, initialProps: string | null = 'all') {
  const requests = stubFetch();
  const view = renderHook(
    (list: string | null) =>
      usePaginatedFetch(
        ({ page, pageSize }) => list && `/${list}/${page}x${pageSize}`,
        options,
      ),
    { initialProps, wrapper: StrictMode },
  );
  return {
    ...view,
    answer: (items, total) => requests.at(-1).respond({ items, total }),
    // StrictMode sends the first request twice.
    urls: () => requests.map((r) => r.url).slice(initialProps ? 1 : 0),
    requests,
  };
}

describe('usePaginatedFetch', () => {
  it('keeps the page count while the next page loads', async () => {
    const { result, answer, urls } = setUp();
    await answer(['a'], 25);
    expect(result.current).toMatchObject({ items: ['a'], total: 25 });
    act(result.current.next);
    expect(result.current).toMatchObject({
      items: [],
      page: 2,
      pageCount: 3,
      loading: true,
    });
    expect(urls()).toEqual(['/all/1x10', '/all/2x10']);
  });

  it('shows the last page asked for', async () => {
    const { result, answer, requests } = setUp();
    await answer(['a'], 50);
    act(result.current.next);
    act(result.current.next);
    await answer(['c'], 50);
    await requests.at(-2).respond({ items: ['b'], total: 50 });
    expect(result.current).toMatchObject({ page: 3, items: ['c'] });
  });

  it.each([false, true])(
    'goes straight to page 1 of a new list (keepPreviousData: %s)',
    async (keepPreviousData) => {
      const { result, rerender, answer, urls } = setUp({
        initialPage: 3,
        keepPreviousData,
      });
      await answer(['c'], 50);
      rerender('few');
      expect(urls()).toEqual(['/all/3x10', '/few/1x10']);
      expect(result.current.total).toBe(keepPreviousData ? 50 : undefined);
      await answer(['x'], 1);
      expect(result.current).toMatchObject({ items: ['x'], pageCount: 1 });
    },
  );

  it('keeps initialPage through an idle start', () => {
    const { result, rerender, urls } = setUp({ initialPage: 3 }, null);
    expect(result.current.loading).toBe(false);
    rerender('all');
    expect(urls()).toEqual(['/all/3x10']);
  });

  it.each([
    [15, 2],
    [0, 1],
  ])('moves back when the total shrinks to %i', async (total, page) => {
    const { result, answer, urls } = setUp({ initialPage: 5 });
    await answer([], total);
    await answer([], total);
    expect(result.current).toMatchObject({
      page,
      pageCount: page,
      loading: false,
    });
    expect(urls()).toEqual(['/all/5x10', `/all/${page}x10`]);
  });

  it('keeps its place when the page size changes', async () => {
    const { result, answer, urls } = setUp({ initialPage: 3 });
    await answer([], 50);
    act(() => result.current.setPageSize(5));
    expect(urls().at(-1)).toBe('/all/5x5');
  });

  it('names the shape that it expects', async () => {
    const { result, requests } = setUp();
    await requests.at(-1).respond(['a']);
    expect(result.current.error.message).toMatch('{ items, total }');
  });

  it('takes another shape through parse', async () => {
    const parse = vi.fn(async (r) => ({ items: [await r.text()], total: 1 }));
    const { result, requests } = setUp({ parse });
    await requests.at(-1).respond('a');
    expect(result.current).toMatchObject({ items: ['a'], total: 1 });
  });

  it('stays on the page for a new token, with resetOn', async () => {
    const requests = stubFetch();
    const { result, rerender } = renderHook(
      ([list, token]) =>
        usePaginatedFetch(({ page }) => token && `/${list}/${page}`, {
          headers: { token },
          initialPage: 3,
          resetOn: [list],
        }),
      { initialProps: ['all', 'one'] },
    );
    await requests[0].respond({ items: ['c'], total: 50 });
    rerender(['all', null]);
    rerender(['all', 'two']);
    expect(result.current).toMatchObject({ page: 3, total: 50 });
    rerender(['few', 'two']);
    expect(
      requests.map(({ url, init }) => `${url} ${init.headers.token}`),
    ).toEqual(['/all/3 one', '/all/3 two', '/few/1 two']);
  });
});
