import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from './network.fake';
import { useAsync } from './useAsync';

function setUp(options = {}, wrapper = undefined) {
  const loads = [];
  const renders = [];
  const view = renderHook(
    (id: string | null) => {
      const load = (signal) => {
        loads.push({ id, signal, ...deferred() });
        return loads.at(-1).promise;
      };
      const state = useAsync(id === null ? null : load, [id], options);
      renders.push({ id, ...state });
      return state;
    },
    { initialProps: 'a', wrapper },
  );
  return { loads, renders, ...view };
}

describe('useAsync', () => {
  it('is loading from the first render, then has the data', async () => {
    const { loads, renders, result, rerender } = setUp();
    expect(renders[0].loading).toBe(true);
    await loads[0].resolve('A');
    rerender('a');
    expect(result.current).toMatchObject({ data: 'A', loading: false });
    expect(loads).toHaveLength(1);
  });

  it('lets the latest load win, and aborts the older one', async () => {
    const { loads, result, rerender } = setUp();
    rerender('b');
    expect(loads[0].signal.aborted).toBe(true);
    await loads[1].resolve('B');
    await loads[0].resolve('A');
    expect(result.current.data).toBe('B');
  });

  it('does not report an abort, and keeps loading', async () => {
    const { loads, result, rerender } = setUp();
    rerender('b');
    await loads[0].reject(loads[0].signal.reason);
    expect(result.current).toMatchObject({ error: undefined, loading: true });
  });

  it('never pairs new deps with old data, even for one render', async () => {
    const { loads, renders, rerender } = setUp();
    await loads[0].resolve('A');
    renders.length = 0;
    rerender('b');
    rerender('a');
    expect(renders.length).toBeGreaterThan(1);
    expect(renders.filter((r) => r.data || !r.loading)).toEqual([]);
  });

  it('keeps the previous data when asked, until it goes idle', async () => {
    const { loads, result, rerender } = setUp({ keepPreviousData: true });
    await loads[0].resolve('A');
    rerender('b');
    expect(result.current).toMatchObject({ data: 'A', loading: true });
    rerender(null);
    expect(result.current.data).toBeUndefined();
  });

  it('keeps the data through a reload that fails', async () => {
    const { loads, result } = setUp();
    const { reload } = result.current;
    await loads[0].resolve('A');
    act(reload);
    expect(result.current).toMatchObject({ data: 'A', loading: true });
    await loads[1].reject(new Error('Down'));
    expect(result.current).toMatchObject({ data: 'A', loading: false });
    expect(result.current.error.message).toBe('Down');
    act(reload);
    expect(result.current.error).toBeUndefined();
    expect(result.current.reload).toBe(reload);
  });

  it('turns a synchronous throw of a string into an Error', () => {
    const { result } = renderHook(() =>
      useAsync(() => {
        throw 'No';
      }, []),
    );
    expect(result.current.error).toBeInstanceOf(Error);
    expect(result.current.error.message).toBe('No');
  });

  it('does nothing while idle, even on reload', () => {
    const { loads, result, rerender } = setUp();
    rerender(null);
    act(result.current.reload);
    expect(loads.map((load) => load.signal.aborted)).toEqual([true]);
    expect(result.current.loading).toBe(false);
  });

  it('ignores the first run in StrictMode, and aborts on unmount', async () => {
    const { loads, result, unmount } = setUp({}, StrictMode);
    await loads[0].reject(new Error('Aborted'));
    expect(result.current).toMatchObject({ error: undefined, loading: true });
    await loads[1].resolve(0);
    expect(result.current.data).toBe(0);
    act(result.current.reload);
    unmount();
    expect(loads[2].signal.aborted).toBe(true);
  });

  it('reloads once, with the latest function', async () => {
    const { result, rerender } = renderHook((load) => useAsync(load, []), {
      initialProps: () => 'old',
    });
    const load = vi.fn(() => 'new');
    rerender(load);
    await act(async () => {
      result.current.reload();
      result.current.reload();
    });
    expect(result.current.data).toBe('new');
    expect(load).toHaveBeenCalledTimes(1);
  });
});
