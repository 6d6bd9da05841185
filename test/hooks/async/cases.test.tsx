import { act, renderHook } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import * as hooks from 'hookbook';
import { deferred, stubFetch } from '@/hooks/network.fake';
import { eventually } from '../../support/loopback';
import { inPendingAction, isReact18, renderInActivity } from '../hidden';

describe.skipIf(isReact18)('in a pending action', () => {
  it('useAsyncCallback shows loading', async () => {
    const save = deferred();
    const { result } = renderHook(() => hooks.useAsyncCallback(() => save.promise));
    const end = await inPendingAction(() => result.current.run());
    const during = result.current.loading;
    await save.resolve('Saved');
    await end();
    expect(during).toBe(true);
    expect(result.current).toMatchObject({ loading: false, data: 'Saved' });
  });

  it('useFetch keeps data that arrived while a refetch was held', async () => {
    const requests = stubFetch();
    const { result } = renderHook(() => hooks.useFetch('/a'));
    const end = await inPendingAction(() => result.current.refetch());
    await requests[0].respond(1);
    await end();
    expect(result.current).toMatchObject({ data: 1, loading: true });
  });

  it('useCachedFetch can await a refresh', async () => {
    const requests = stubFetch();
    const { result } = renderHook(() => hooks.useCachedFetch('/awaited'));
    await requests[0].respond(1);
    let outcome;
    const end = await inPendingAction(() => (outcome = result.current.refresh()));
    await requests[1].respond(2);
    expect(await outcome).toEqual({ ok: true, data: 2 });
    await end();
    expect(requests).toHaveLength(2);
  });

  it('usePaginatedFetch starts a new list on page 1, whatever was held', async () => {
    const requests = stubFetch();
    const { result, rerender } = renderHook(
      (list) => hooks.usePaginatedFetch(({ page }) => `/${list}/${page}`, { initialPage: 3 }),
      { initialProps: 'all' },
    );
    const end = await inPendingAction(() => result.current.next());
    rerender('few');
    await requests[1].respond({ items: ['a'], total: 99 });
    await end();
    expect(requests.map(({ url }) => url)).toEqual(['/all/3', '/few/1']);
    expect(result.current).toMatchObject({ page: 1, items: ['a'] });
  });
});

describe.skipIf(isReact18)('hidden and shown', () => {
  it.each(['useFetch', 'useCachedFetch'])(
    '%s is not failed by a time limit that ran out while hidden',
    async (name) => {
      const requests = stubFetch();
      const limit = new AbortController();
      const view = renderInActivity(() => hooks[name]('/limited', { signal: limit.signal }));
      await view.hide();
      limit.abort(new DOMException('Too slow', 'TimeoutError'));
      await view.show();
      expect(requests.map(({ init }) => init.signal.aborted)).toEqual([true, false]);
      await requests[1].respond(1);
      expect(view.result.current).toMatchObject({ data: 1, error: undefined });
    },
  );

  it('useInfiniteScroll fills the view, and acts on no report twice', async () => {
    const observers = [];
    vi.stubGlobal(
      'IntersectionObserver',
      class {
        constructor(report) {
          observers.push(report);
        }
        observe() {}
        disconnect() {}
      },
    );
    const view = renderInActivity(() =>
      hooks.useInfiniteScroll(async (page) => ({ items: [page], hasMore: true })),
    );
    await act(async () => view.result.current.sentinelRef(document.body));
    await act(async () => observers.pop()([{ isIntersecting: true }]));
    await act(async () => observers.pop()([{ isIntersecting: true }]));
    await view.hide();
    await view.show();
    expect(view.result.current.items).toEqual([1, 2, 3]);
  });
});

describe('a body with a blob in it', () => {
  function inForm(text) {
    const form = new FormData();
    form.append('file', new Blob([text]), 'notes.txt');
    return form;
  }

  it.each([
    ['Blob', (text) => new Blob([text])],
    ['File', (text) => new File([text], 'notes.txt')],
    ['FormData', inForm],
  ])('follows the contents of an inline %s', async (_, bodyOf) => {
    const requests = stubFetch();
    const { result, rerender } = renderHook(
      (text) => hooks.useFetch('/count', { method: 'POST', body: bodyOf(text) }),
      { initialProps: 'one' },
    );
    await requests[0].respond(1);
    rerender('one');
    rerender('two');
    await eventually(() => expect(requests).toHaveLength(2));
    await requests[1].respond(2);
    expect(result.current).toMatchObject({ data: 2, loading: false });
    rerender('three');
    rerender('seven');
    await eventually(() => expect(requests).toHaveLength(4));
  });
});
