import { act, renderHook } from '@testing-library/react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { createCacheClient } from './createCacheClient';
import { stubFetch } from './network.fake';
import { useCache } from './useCache';
import { useCachedFetch } from './useCachedFetch';

const cache = createCacheClient();
let requests;

async function read(url, options = {}) {
  const view = renderHook(() => useCachedFetch(url, options));
  await requests.at(-1).respond(1);
  return view;
}

/** Runs `work`, and gives the requests that follow and a spy for its end. */
async function after(work) {
  const done = vi.fn();
  requests.length = 0;
  await act(async () => void work().then(done));
  return { done, urls: requests.map(({ url }) => url) };
}

describe('createCacheClient', () => {
  beforeEach(() => {
    cache.clearAll();
    requests = stubFetch();
  });

  it('invalidates one URL with any headers, and no longer URL', async () => {
    await read('/users/1');
    await read('/users/1', { headers: { token: 'one' } });
    await read('/users/12');
    const { urls } = await after(() => cache.invalidate('/users/1'));
    expect(urls).toEqual(['/users/1', '/users/1']);
  });

  it('invalidates a key of useCache', async () => {
    let count = 0;
    const { result } = renderHook(() => useCache('count', () => ++count));
    await act(() => cache.invalidate('count'));
    expect(result.current).toMatchObject({ data: 2, loading: false });
  });

  it('invalidates a prefix, and resolves when every load has ended', async () => {
    const { result } = await read('/users/1');
    await read('/users/2');
    await read('/posts?by=/users');
    const { urls, done } = await after(() => cache.invalidatePrefix('/users'));
    expect(urls).toEqual(['/users/1', '/users/2']);
    await requests[0].respond(2);
    expect(result.current.data).toBe(2);
    expect(done).not.toHaveBeenCalled();
    await requests[1].fail();
    expect(done).toHaveBeenCalled();
  });

  it('leaves an unused key for its next reader', async () => {
    (await read('/a')).unmount();
    const { urls, done } = await after(() => cache.invalidate('/a'));
    expect(urls).toEqual([]);
    expect(done).toHaveBeenCalled();
    const { result } = renderHook(() => useCachedFetch('/a'));
    expect(result.current).toMatchObject({ data: 1, loading: true });
    expect(requests).toHaveLength(1);
  });

  it('forgets everything on clearAll', async () => {
    const { result } = await read('/a');
    act(cache.clearAll);
    expect(result.current).toMatchObject({ data: undefined, loading: true });
  });
});
