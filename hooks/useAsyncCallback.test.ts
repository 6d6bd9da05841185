import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from './network.fake';
import { useAsyncCallback } from './useAsyncCallback';

function setUp(options = {}) {
  const calls = [];
  const outcomes = [];
  const view = renderHook(
    () =>
      useAsyncCallback((...args) => {
        calls.push({ args, ...deferred() });
        return calls.at(-1).promise;
      }, options),
    { wrapper: StrictMode },
  );
  const run = (...args) =>
    act(() => void outcomes.push(view.result.current.run(...args)));
  return { calls, outcomes, run, ...view };
}

describe('useAsyncCallback', () => {
  it('waits for run, passes its arguments on and keeps the result', async () => {
    const { calls, outcomes, run, result } = setUp();
    expect(result.current.loading).toBe(false);
    run('a', 1);
    expect(calls.map((call) => call.args)).toEqual([['a', 1]]);
    expect(result.current.loading).toBe(true);
    await calls[0].resolve('Saved');
    expect(result.current).toMatchObject({ data: 'Saved', loading: false });
    expect(await outcomes[0]).toEqual({ ok: true, data: 'Saved' });
  });

  it('reports a failure without rejecting, until the next run', async () => {
    const { calls, outcomes, run, result } = setUp();
    run();
    await calls[0].reject('Full');
    expect(result.current.error.message).toBe('Full');
    expect(await outcomes[0]).toEqual({
      ok: false,
      error: result.current.error,
    });
    run();
    expect(result.current.error).toBeUndefined();
  });

  it('recovers from a synchronous throw', async () => {
    const broken = vi.fn(() => JSON.parse('{'));
    const { result } = renderHook(() =>
      useAsyncCallback(broken, { exclusive: true }),
    );
    await act(() => result.current.run());
    await act(() => result.current.run());
    expect(result.current.error.name).toBe('SyntaxError');
    expect(broken).toHaveBeenCalledTimes(2);
  });

  it('shows the latest call, and gives each caller its own outcome', async () => {
    const { calls, outcomes, run, result } = setUp();
    run();
    run();
    await calls[1].resolve('second');
    await calls[0].resolve('first');
    expect(result.current.data).toBe('second');
    expect(await outcomes[0]).toEqual({ ok: true, data: 'first' });
  });

  it('makes one call for two runs in one event when exclusive', async () => {
    const { calls, outcomes, run } = setUp({ exclusive: true });
    act(() => {
      run();
      run();
    });
    await calls[0].resolve('once');
    expect(calls).toHaveLength(1);
    expect(await outcomes[1]).toEqual({ ok: true, data: 'once' });
  });

  it('ignores a call that ends after reset', async () => {
    const { calls, run, result } = setUp();
    run();
    act(result.current.reset);
    await calls[0].resolve('late');
    expect(result.current).toMatchObject({ data: undefined, loading: false });
  });

  it('lets a call finish after unmount', async () => {
    const { calls, outcomes, run, unmount } = setUp();
    run();
    unmount();
    await calls[0].resolve('Saved');
    expect(await outcomes[0]).toEqual({ ok: true, data: 'Saved' });
  });

  it('keeps run, which calls the latest function', async () => {
    const { result, rerender } = renderHook((n) => useAsyncCallback(() => n), {
      initialProps: 1,
    });
    const { run } = result.current;
    rerender(2);
    await act(() => run());
    expect(result.current).toMatchObject({ run, data: 2 });
  });
});
