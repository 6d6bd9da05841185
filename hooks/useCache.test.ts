import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { clearAll } from './cacheStore';
import { advance, deferred } from './network.fake';
import { useCache } from './useCache';

let loads;

function read(key: string | null, wrapper = undefined) {
  return renderHook(
    (key) =>
      useCache(
        key,
        (signal) => {
          loads.push({ key, signal, ...deferred() });
          return loads.at(-1).promise;
        },
        { ttl: 1000 },
      ),
    { initialProps: key, wrapper },
  );
}

describe('useCache', () => {
  beforeEach(() => {
    vi.useFakeTimers();
    clearAll();
    loads = [];
  });

  it('loads once for all readers, in StrictMode too', async () => {
    const readers = [read('a', StrictMode), read('a')];
    await loads[0].resolve('A');
    expect(loads).toHaveLength(1);
    for (const { result } of readers) {
      expect(result.current).toMatchObject({
        data: 'A',
        loading: false,
        updatedAt: Date.now(),
      });
    }
  });

  it.each([0, null, undefined])(
    'serves %s while it is fresh',
    async (value) => {
      const first = read('a');
      await loads[0].resolve(value);
      first.unmount();
      await advance(999);
      expect(read('a').result.current).toMatchObject({
        data: value,
        loading: false,
      });
      expect(loads).toHaveLength(1);
    },
  );

  it('shows a stale value while it loads, and if that fails', async () => {
    read('a');
    await loads[0].resolve('old');
    await advance(1000);
    const { result } = read('a');
    expect(result.current).toMatchObject({ data: 'old', loading: true });
    await loads[1].reject('Down');
    expect(result.current).toMatchObject({ data: 'old', loading: false });
    expect(result.current.error.message).toBe('Down');
  });

  it('does not cache a failure', async () => {
    const { result } = read('a');
    await loads[0].reject('Down');
    expect(loads).toHaveLength(1);
    read('a');
    await loads[1].resolve('A');
    expect(result.current).toMatchObject({ data: 'A', error: undefined });
  });

  it("never shows one key's value for another", async () => {
    const { result, rerender } = read('a');
    await loads[0].resolve('A');
    rerender('b');
    expect(result.current).toMatchObject({ data: undefined, loading: true });
    rerender(null);
    expect(result.current).toMatchObject({ data: undefined, loading: false });
    expect(loads.map((load) => load.key)).toEqual(['a', 'b']);
  });

  it('aborts a load only when its last reader leaves', async () => {
    const [first, second] = [read('a'), read('a')];
    first.unmount();
    await advance(0);
    expect(loads[0].signal.aborted).toBe(false);
    second.unmount();
    await advance(0);
    expect(loads[0].signal.aborted).toBe(true);
    read('a');
    expect(loads).toHaveLength(2);
  });

  it('drops a load that began before invalidate', async () => {
    const [first, second] = [read('a'), read('a')];
    act(first.result.current.invalidate);
    await loads[1].resolve('after');
    await loads[0].resolve('before');
    expect(second.result.current.data).toBe('after');
    expect(loads).toHaveLength(2);
  });

  it('remembers an invalidation that comes after unmount', async () => {
    const { result, unmount } = read('a');
    await loads[0].resolve('A');
    unmount();
    result.current.invalidate();
    expect(loads).toHaveLength(1);
    read('a');
    expect(loads).toHaveLength(2);
  });

  it('forgets every key on clearAll', async () => {
    const { result, rerender } = read('a');
    await loads[0].resolve('A');
    rerender('b');
    await loads[1].resolve('B');
    act(result.current.clearAll);
    expect(result.current).toMatchObject({ data: undefined, loading: true });
    expect(loads[2].key).toBe('b');
    rerender('a');
    expect(result.current.data).toBeUndefined();
  });

  it('keeps every key in use, and the last 100 others', async () => {
    const pinned = read('pinned');
    await loads[0].resolve('kept');
    const { rerender, unmount } = read(null);
    for (let i = 0; i <= 100; i++) {
      rerender(`key ${i}`);
      await loads.at(-1).resolve(i);
    }
    unmount();
    await advance(0);
    expect(read('key 0').result.current.data).toBeUndefined();
    expect(read('key 1').result.current.data).toBe(1);
    pinned.rerender('pinned');
    expect(pinned.result.current.data).toBe('kept');
  });
});
