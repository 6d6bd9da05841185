import { act, renderHook } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useDebouncedCallback } from './useDebouncedCallback';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

function setup(options = {}) {
  const runs = [];
  const hook = renderHook(
    (delay) => useDebouncedCallback((n) => runs.push(n), delay, { ...options }),
    { initialProps: 100, wrapper: StrictMode },
  );
  return { ...hook, runs, call: hook.result.current };
}

describe('useDebouncedCallback', () => {
  it('runs once after a pause, with the last arguments', () => {
    const { call, runs } = setup();
    call(1);
    advance(99);
    call(2);
    advance(99);
    expect(runs).toEqual([]);
    expect(call.isPending()).toBe(true);
    advance(1);
    expect(runs).toEqual([2]);
    expect(call.isPending()).toBe(false);
  });

  it('runs the latest inline callback, without restarting the wait', () => {
    const seen = [];
    const { result, rerender } = renderHook(
      (n) => useDebouncedCallback(() => seen.push(n), 100, { maxWait: 500 }),
      { initialProps: 1 },
    );
    const call = result.current;
    call();
    advance(60);
    rerender(2);
    advance(40);
    expect(seen).toEqual([2]);
    expect(result.current).toBe(call);
  });

  it('drops the waiting call on cancel', () => {
    const { call, runs } = setup({ maxWait: 300 });
    call(1);
    call.cancel();
    expect(call.isPending()).toBe(false);
    expect(vi.getTimerCount()).toBe(0);
    call.flush();
    expect(runs).toEqual([]);
  });

  it('runs the waiting call on flush, and only once', () => {
    const { call, runs } = setup();
    call(1);
    call.flush();
    expect(runs).toEqual([1]);
    call.flush();
    advance(1000);
    expect(runs).toEqual([1]);
  });

  it('with leading, runs a lone call once and a burst at both ends', () => {
    const { call, runs } = setup({ leading: true });
    call(1);
    expect(call.isPending()).toBe(false);
    advance(100);
    [2, 3, 4].forEach((n) => call(n));
    expect(runs).toEqual([1, 2]);
    advance(100);
    expect(runs).toEqual([1, 2, 4]);
  });

  it('without trailing, ignores the rest of a burst', () => {
    const { call, runs } = setup({ leading: true, trailing: false });
    call(1);
    call(2);
    advance(1000);
    expect(runs).toEqual([1]);
  });

  it('with maxWait, runs during a burst that never pauses', () => {
    const { call, runs } = setup({ maxWait: 250 });
    for (let n = 1; n <= 10; n++) {
      call(n);
      advance(50);
    }
    expect(runs).toEqual([5, 10]);
  });

  it('holds a call while the delay is null', () => {
    const { call, runs, rerender } = setup({ leading: true });
    rerender(null);
    call(1);
    advance(1000);
    rerender(50);
    advance(49);
    expect(runs).toEqual([]);
    advance(1);
    expect(runs).toEqual([1]);
  });

  it('leaves nothing behind after unmounting, even if called late', () => {
    const { call, runs, unmount } = setup({ leading: true, maxWait: 300 });
    call(1);
    call(2);
    unmount();
    call(3);
    expect(vi.getTimerCount()).toBe(0);
    expect(call.isPending()).toBe(false);
    expect(runs).toEqual([1]);
  });

  it('can be flushed from an unmount cleanup', () => {
    const save = vi.fn();
    const { result, unmount } = renderHook(() => {
      const debounced = useDebouncedCallback(save, 100);
      useEffect(() => debounced.flush, [debounced]);
      return debounced;
    });
    result.current('draft');
    unmount();
    expect(save.mock.calls).toEqual([['draft']]);
  });

  it("keeps a call made on mount through StrictMode's extra cleanup", () => {
    const save = vi.fn();
    let mounts = 0;
    renderHook(
      () => {
        const debounced = useDebouncedCallback(save, 100);
        useEffect(() => {
          if (++mounts === 1) debounced();
        }, [debounced]);
      },
      { wrapper: StrictMode },
    );
    advance(100);
    expect(mounts).toBe(2);
    expect(save).toHaveBeenCalledTimes(1);
  });

  it('carries on after a callback that calls it again, then throws', () => {
    const seen = [];
    const { result } = renderHook(() =>
      useDebouncedCallback((n) => {
        seen.push(n);
        if (n > 1) return;
        result.current(2);
        throw new Error('Failed');
      }, 100),
    );
    result.current(1);
    expect(result.current.flush).toThrow('Failed');
    advance(100);
    expect(seen).toEqual([1, 2]);
  });
});
