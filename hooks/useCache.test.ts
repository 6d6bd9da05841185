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

  describe('refresh', () => {
    it('resolves with the load that ends up being shown', async () => {
      const { result } = read('a');
      await loads[0].reject('Down');
      let outcome;
      await act(async () => void (outcome = result.current.refresh()));
      expect(result.current).toMatchObject({
        loading: true,
        error: { message: 'Down' },
      });
      act(result.current.invalidate);
      await loads[1].resolve('replaced');
      await loads[2].resolve('A');
      expect(await outcome).toEqual({ ok: true, data: 'A' });
    });

    it('can be awaited before React has rendered again', async () => {
      let count = 0;
      const { result } = renderHook(() => useCache('a', () => ++count));
      await advance(0);
      expect(await act(() => result.current.refresh())).toEqual({
        ok: true,
        data: 2,
      });
      expect(result.current).toMatchObject({ data: 2, loading: false });
      expect(count).toBe(2);
    });

    it.each([
      ['the load fails', () => loads[1].reject('Down'), 'Down'],
      ['the reader leaves', (view) => view.unmount(), 'No component'],
      ['the key changes', (view) => view.rerender('b'), 'No component'],
    ])('resolves with an error when %s', async (_, end, message) => {
      const view = read('a');
      let outcome;
      await act(async () => void (outcome = view.result.current.refresh()));
      await end(view);
      expect((await outcome).error.message).toMatch(message);
    });

    it('resolves with an error while idle', async () => {
      expect((await read(null).result.current.refresh()).ok).toBe(false);
    });
  });

  describe('mutate', () => {
    let result;

    beforeEach(async () => {
      ({ result } = read('a'));
      await loads[0].resolve('A');
    });

    function change(update) {
      const save = deferred();
      act(() => {
        save.outcome = result.current.mutate(update, () => save.promise);
      });
      return save;
    }
    const add = (text) => change((data) => data + text);

    it('shows the update to every reader, until the reload after the save', async () => {
      const other = read('a').result;
      const save = add('+1');
      expect(other.current).toMatchObject({ data: 'A+1', loading: false });
      await save.resolve('Saved');
      expect(await save.outcome).toEqual({ ok: true, data: 'Saved' });
      expect(other.current).toMatchObject({ data: 'A+1', loading: true });
      await loads[1].resolve('A1');
      expect(other.current.data).toBe('A1');
    });

    it('undoes only the update that failed, and reloads once', async () => {
      const saves = [add('+1'), add('+2'), add('+3')];
      await saves[1].resolve();
      await saves[0].reject('Full');
      expect(result.current.data).toBe('A+2+3');
      expect((await saves[0].outcome).error.message).toBe('Full');
      expect(loads).toHaveLength(1);
      await saves[2].reject('Full');
      expect(result.current).toMatchObject({ data: 'A+2', error: undefined });
      expect(loads).toHaveLength(2);
    });

    it.each(['A', 'A+1'])(
      'ignores the answer %s during the save',
      async (answer) => {
        act(result.current.invalidate);
        const save = add('+1');
        await loads[1].resolve(answer);
        expect(result.current).toMatchObject({ data: 'A+1', loading: false });
        await save.reject('Full');
        expect(result.current.data).toBe('A');
      },
    );

    it('drops a load that began before the save ended', async () => {
      const save = add('+1');
      act(result.current.invalidate);
      await save.resolve();
      await loads[1].resolve('A');
      expect(result.current).toMatchObject({ data: 'A+1', loading: true });
    });

    it('leaves out an update that needed a failed one', async () => {
      const first = add('+1');
      change((data) => data.match(/\d/)[0]);
      await first.reject('Full');
      expect(result.current.data).toBe('A');
    });

    it('saves nothing if the update throws', async () => {
      const save = vi.fn();
      const outcome = await act(() => result.current.mutate(JSON.parse, save));
      expect(outcome.error.name).toBe('SyntaxError');
      expect(save).not.toHaveBeenCalled();
    });

    it('does not bring data back after clearAll', async () => {
      const save = add('+1');
      act(result.current.clearAll);
      await save.reject('Signed out');
      expect(result.current.data).toBeUndefined();
    });

    it('only saves and reloads while there is no data', async () => {
      ({ result } = read('b'));
      const save = add('+1');
      expect(result.current.data).toBeUndefined();
      await save.resolve();
      expect(loads.map(({ key }) => key)).toEqual(['a', 'b', 'b']);
    });
  });
});
