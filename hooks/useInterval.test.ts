import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useInterval } from './useInterval';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

describe('useInterval', () => {
  it('ticks once per delay, in StrictMode too, until unmounted', () => {
    const tick = vi.fn();
    const { unmount } = renderHook(() => useInterval(tick, 100), {
      wrapper: StrictMode,
    });
    advance(99);
    expect(tick).not.toHaveBeenCalled();
    advance(201);
    expect(tick).toHaveBeenCalledTimes(3);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('keeps its beat while the callback changes, and calls the latest', () => {
    const seen = [];
    const { rerender } = renderHook(
      (n) => useInterval(() => seen.push(n), 100),
      { initialProps: 0 },
    );
    for (let n = 1; n <= 5; n++) {
      rerender(n);
      advance(40);
    }
    expect(seen).toEqual([3, 5]);
  });

  it('pauses on null, and starts a full wait on a new delay', () => {
    const tick = vi.fn();
    const { rerender } = renderHook((delay) => useInterval(tick, delay), {
      initialProps: 100,
    });
    advance(90);
    rerender(null);
    advance(1000);
    rerender(200);
    advance(199);
    expect(tick).not.toHaveBeenCalled();
    advance(1);
    expect(tick).toHaveBeenCalledTimes(1);
  });

  it('treats 0 as a delay, not as a pause', () => {
    renderHook(() => useInterval(() => {}, 0));
    expect(vi.getTimerCount()).toBe(1);
  });

  it('does not fire nonstop on a delay too long for a timer', () => {
    const tick = vi.fn();
    renderHook(() => useInterval(tick, Infinity));
    advance(1000);
    expect(tick).not.toHaveBeenCalled();
  });
});
