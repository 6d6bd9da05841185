import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useTimeout } from './useTimeout';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

describe('useTimeout', () => {
  it('fires once, in StrictMode too', () => {
    const done = vi.fn();
    renderHook(() => useTimeout(done, 100), { wrapper: StrictMode });
    advance(99);
    expect(done).not.toHaveBeenCalled();
    advance(1000);
    expect(done).toHaveBeenCalledTimes(1);
  });

  it('calls the latest callback without restarting', () => {
    const seen = [];
    const { rerender } = renderHook(
      (n) => useTimeout(() => seen.push(n), 100),
      { initialProps: 1 },
    );
    advance(60);
    rerender(2);
    advance(40);
    expect(seen).toEqual([2]);
  });

  it('starts one new wait on reset, even after firing or clearing', () => {
    const done = vi.fn();
    const { result } = renderHook(() => useTimeout(done, 100));
    advance(60);
    result.current.reset();
    result.current.reset();
    advance(99);
    expect(done).not.toHaveBeenCalled();
    advance(1);
    expect(done).toHaveBeenCalledTimes(1);
    result.current.reset();
    result.current.clear();
    advance(1000);
    expect(done).toHaveBeenCalledTimes(1);
    result.current.reset();
    advance(100);
    expect(done).toHaveBeenCalledTimes(2);
  });

  it('is idle on null, and keeps its actions when the delay changes', () => {
    const done = vi.fn();
    const { result, rerender } = renderHook(
      (delay) => useTimeout(done, delay),
      { initialProps: 100 },
    );
    const actions = result.current;
    rerender(null);
    actions.reset();
    expect(vi.getTimerCount()).toBe(0);
    rerender(0);
    advance(0);
    expect(done).toHaveBeenCalledTimes(1);
    expect(result.current).toBe(actions);
  });

  it('leaves no timer after unmounting, even if reset is called late', () => {
    const { result, unmount } = renderHook(() => useTimeout(() => {}, 100));
    unmount();
    result.current.reset();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('waits out a delay longer than setTimeout can hold', () => {
    const month = 30 * 24 * 60 * 60 * 1000;
    const done = vi.fn();
    renderHook(() => useTimeout(done, month));
    advance(month - 1);
    expect(done).not.toHaveBeenCalled();
    advance(1);
    expect(done).toHaveBeenCalledTimes(1);
  });
});
