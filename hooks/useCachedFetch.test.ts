import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { clearAll } from './cacheStore';
import { advance, stubFetch } from './network.fake';
import { useCachedFetch } from './useCachedFetch';

let requests;

function read(url: string | null, options = {}) {
  return renderHook(() => useCachedFetch(url, { ...options }), {
    wrapper: StrictMode,
  });
}

describe('useCachedFetch', () => {
  beforeEach(() => {
    vi.useFakeTimers();
    clearAll();
    requests = stubFetch();
  });

  it('shares one request, and shows it stale while revalidating', async () => {
    read('/a');
    read('/a');
    await requests[0].respond(1);
    const updatedAt = Date.now();
    await advance(60_000);
    const { result } = read('/a');
    expect(result.current).toMatchObject({ data: 1, loading: true, updatedAt });
    await requests[1].respond(2);
    expect(result.current).toMatchObject({ data: 2, updatedAt: Date.now() });
    expect(requests).toHaveLength(2);
  });

  it('refetches a fresh copy on demand, and keeps it on a 500', async () => {
    const { result } = read('/a');
    await requests[0].respond(1);
    act(result.current.refetch);
    await requests[1].respond('', 500);
    expect(result.current).toMatchObject({ data: 1, error: { status: 500 } });
  });

  it('does not share between different headers', async () => {
    read('/me', { headers: { Authorization: 'one' } });
    await requests[0].respond({ name: 'One' });
    const { result } = read('/me', { headers: { Authorization: 'two' } });
    expect(result.current.data).toBeUndefined();
    expect(requests).toHaveLength(2);
  });

  it('polls until unmount', async () => {
    const { unmount } = read('/a', { pollInterval: 1000 });
    await requests[0].respond(1);
    await advance(1000);
    await requests[1].respond(2);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('cancels a waiting retry when the last reader leaves', async () => {
    const { unmount } = read('/a', { retries: 1 });
    await requests[0].fail();
    unmount();
    await advance(60_000);
    expect(requests).toHaveLength(1);
  });

  it('is idle for a null URL', () => {
    const { result } = read(null);
    act(result.current.refetch);
    expect(result.current.loading).toBe(false);
    expect(requests).toEqual([]);
  });

  it('keeps the error while polls fail', async () => {
    const { result } = read('/a', { pollInterval: 1000 });
    await requests[0].respond('', 500);
    await advance(1000);
    expect(result.current).toMatchObject({
      loading: true,
      error: { status: 500 },
    });
    await requests[1].respond(1);
    expect(result.current).toMatchObject({ data: 1, error: undefined });
  });

  it('does not share between different buffers or files', () => {
    for (const byte of [1, 2, 1])
      read('/a', { body: new Uint8Array([byte]).buffer });
    expect(requests).toHaveLength(2);
    const [one, two] = [new Blob(['1']), new Blob(['2'])];
    for (const body of [one, two, one]) read('/a', { body });
    expect(requests).toHaveLength(4);
  });

  it('finishes a request that only one of two readers aborts', async () => {
    const controller = new AbortController();
    read('/a', { signal: controller.signal });
    const { result } = read('/a');
    await act(async () => controller.abort());
    await requests[0].respond(1);
    expect(result.current).toMatchObject({ data: 1, error: undefined });
    expect(requests).toHaveLength(1);
  });

  it.each(['aborts', 'leaves'])(
    'fails when one reader aborts and the other %s',
    async (how) => {
      const [first, second] = [new AbortController(), new AbortController()];
      const { result } = read('/a', { signal: first.signal });
      const other = read('/a', { signal: second.signal });
      await act(async () => first.abort(new Error('Cancelled')));
      expect(requests[0].init.signal.aborted).toBe(false);
      await act(async () =>
        how === 'aborts' ? second.abort() : other.unmount(),
      );
      expect(requests[0].init.signal.aborted).toBe(true);
      expect(result.current).toMatchObject({
        loading: false,
        error: { message: 'Cancelled' },
      });
    },
  );
});
