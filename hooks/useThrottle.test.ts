import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useThrottle } from './useThrottle';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

function setup() {
  return renderHook((value) => useThrottle(value, 100), {
    initialProps: 0,
    wrapper: StrictMode,
  });
}

describe('useThrottle', () => {
  it('shows the first change at once, and ends on the last', () => {
    const { result, rerender } = setup();
    expect(result.current).toBe(0);
    [1, 2, 3].forEach((n) => rerender(n));
    advance(99);
    expect(result.current).toBe(1);
    advance(1);
    expect(result.current).toBe(3);
  });

  it('keeps updating while the changes never pause', () => {
    const { result, rerender } = setup();
    const shown = new Set();
    for (let n = 1; n <= 12; n++) {
      rerender(n);
      advance(25);
      shown.add(result.current);
    }
    expect([...shown]).toEqual([1, 4, 8, 12]);
  });

  it('stays as it is while the interval is null', () => {
    const { result, rerender } = renderHook((n) => useThrottle(n, null), {
      initialProps: 0,
    });
    rerender(1);
    advance(1000);
    expect(result.current).toBe(0);
  });

  it('leaves no timer after unmounting', () => {
    const { rerender, unmount } = setup();
    rerender(1);
    rerender(2);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});
