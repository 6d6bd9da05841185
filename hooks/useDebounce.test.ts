import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useDebounce } from './useDebounce';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

function setup(initialProps, options = {}) {
  return renderHook((value) => useDebounce(value, 100, { ...options }), {
    initialProps,
    wrapper: StrictMode,
  });
}

describe('useDebounce', () => {
  it('starts with the value, and with no timer', () => {
    expect(setup('a').result.current).toBe('a');
    expect(vi.getTimerCount()).toBe(0);
  });

  it('catches up after a pause, which a plain re-render does not end', () => {
    const { result, rerender } = setup('a');
    rerender('b');
    advance(99);
    rerender('c');
    advance(99);
    rerender('c');
    expect(result.current).toBe('a');
    advance(1);
    expect(result.current).toBe('c');
  });

  it('never shows a change that was undone in time', () => {
    const { result, rerender } = setup('a');
    rerender('b');
    advance(50);
    rerender('a');
    advance(50);
    expect(result.current).toBe('a');
    advance(1000);
    expect(result.current).toBe('a');
  });

  it('with leading, lets the first change after mounting through', () => {
    const { result, rerender } = setup('a', { leading: true });
    rerender('b');
    rerender('c');
    expect(result.current).toBe('b');
    advance(100);
    expect(result.current).toBe('c');
  });

  it('with maxWait, updates during a burst that never pauses', () => {
    const { result, rerender } = setup(0, { maxWait: 200 });
    for (let n = 1; n <= 5; n++) {
      rerender(n);
      advance(50);
    }
    expect(result.current).toBe(4);
  });

  it('holds a function without calling it', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const { result, rerender } = setup(first);
    rerender(second);
    advance(100);
    expect(result.current).toBe(second);
    expect(first).not.toHaveBeenCalled();
    expect(second).not.toHaveBeenCalled();
  });

  it('stays as it is while the delay is null, then catches up', () => {
    const { result, rerender } = renderHook(
      ([value, delay]) => useDebounce(value, delay),
      { initialProps: ['a', null] },
    );
    rerender(['b', null]);
    advance(1000);
    expect(result.current).toBe('a');
    rerender(['b', 100]);
    advance(100);
    expect(result.current).toBe('b');
  });

  it('leaves no timer after unmounting', () => {
    const { rerender, unmount } = setup('a', { maxWait: 300 });
    rerender('b');
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});
