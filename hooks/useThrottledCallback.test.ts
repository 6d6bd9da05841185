import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useThrottledCallback } from './useThrottledCallback';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

function setup(options = {}) {
  const runs = [];
  const hook = renderHook(
    (label) =>
      useThrottledCallback((n) => runs.push(label + n), 100, { ...options }),
    { initialProps: 'a', wrapper: StrictMode },
  );
  return { ...hook, runs, call: hook.result.current };
}

describe('useThrottledCallback', () => {
  it('runs the first call at once and the last after the interval', () => {
    const { call, runs } = setup();
    [1, 2, 3].forEach((n) => call(n));
    advance(99);
    expect(runs).toEqual(['a1']);
    advance(1);
    expect(runs).toEqual(['a1', 'a3']);
  });

  it('leaves a full interval after a trailing run', () => {
    const { call, runs } = setup();
    call(1);
    call(2);
    advance(110);
    call(3);
    advance(89);
    expect(runs).toEqual(['a1', 'a2']);
    advance(1);
    expect(runs).toEqual(['a1', 'a2', 'a3']);
  });

  it('without leading, waits one interval before the first run', () => {
    const { call, runs } = setup({ leading: false });
    call(1);
    advance(60);
    call(2);
    expect(runs).toEqual([]);
    advance(40);
    expect(runs).toEqual(['a2']);
  });

  it('without trailing, drops the calls inside an interval', () => {
    const { call, runs } = setup({ trailing: false });
    for (let n = 1; n <= 5; n++) {
      call(n);
      advance(40);
    }
    advance(1000);
    expect(runs).toEqual(['a1', 'a4']);
  });

  it('keeps its identity and its beat, and runs the latest callback', () => {
    const { call, runs, rerender, result } = setup();
    call(1);
    rerender('b');
    call(2);
    advance(100);
    expect(runs).toEqual(['a1', 'b2']);
    expect(result.current).toBe(call);
  });

  it('can be cancelled, and leaves no timer after unmounting', () => {
    const { call, runs, unmount } = setup();
    call(1);
    call(2);
    call.cancel();
    expect(call.isPending()).toBe(false);
    call(3);
    call(4);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
    expect(runs).toEqual(['a1', 'a3']);
  });

  it('lets the next call through when the interval changes', () => {
    const run = vi.fn();
    const { result, rerender } = renderHook(
      (ms) => useThrottledCallback(run, ms),
      { initialProps: 100 },
    );
    result.current();
    rerender(200);
    result.current();
    expect(run).toHaveBeenCalledTimes(2);
  });
});
