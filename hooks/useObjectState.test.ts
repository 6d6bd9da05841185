import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useObjectState } from './useObjectState';

describe('useObjectState', () => {
  it.each(['constructor', '__proto__'])('takes "%s" as a field', (key) => {
    const { result } = renderHook(() => useObjectState({}));
    // Even with the value that every object inherits under that name.
    act(() => result.current[1]({ [key]: {}[key] }));
    expect(Object.keys(result.current[0])).toEqual([key]);
  });

  it('merges patches from one event, without touching the old object', () => {
    const initial = Object.freeze({ a: 1 as number, b: 1 as number, c: 1 });
    const { result } = renderHook(() => useObjectState(initial));
    const [, patch] = result.current;
    act(() => {
      patch({ a: 2 });
      patch({ b: 0 });
    });
    expect(result.current[0]).toEqual({ a: 2, b: 0, c: 1 });
  });

  it('gives each updater the result of the last, in StrictMode too', () => {
    const { result } = renderHook(() => useObjectState({ n: 0 }), {
      wrapper: StrictMode,
    });
    const add = () => result.current[1](({ n }) => ({ n: n + 1 }));
    act(() => {
      add();
      add();
    });
    expect(result.current[0]).toEqual({ n: 2 });
  });

  it('keeps the same object when a patch changes nothing', () => {
    const { result } = renderHook(() => useObjectState({ a: NaN, b: 1 }));
    const [before, patch] = result.current;
    act(() => {
      patch({ a: NaN });
      patch({});
    });
    expect(result.current[0]).toBe(before);
  });

  it('replaces a nested object whole, and stores undefined', () => {
    const { result } = renderHook(() =>
      useObjectState<{ at: object; note?: string }>({
        at: { x: 1 },
        note: 'a',
      }),
    );
    act(() => result.current[1]({ at: { y: 2 }, note: undefined }));
    expect(result.current[0]).toStrictEqual({ at: { y: 2 }, note: undefined });
  });

  it('resets to the latest initial, dropping added fields', () => {
    const { result, rerender } = renderHook(
      (a) => useObjectState<Record<string, number>>({ a }),
      { initialProps: 1 },
    );
    const [, patch, reset] = result.current;
    act(() => patch({ b: 5 }));
    rerender(2);
    expect(result.current[0]).toEqual({ a: 1, b: 5 });
    act(() => reset());
    expect(result.current).toEqual([{ a: 2 }, patch, reset]);
  });

  it('calls an initial function on mount and on reset only', () => {
    const make = vi.fn(() => ({ n: 0 }));
    const { result } = renderHook(() => useObjectState(make));
    act(() => result.current[1]({ n: 1 }));
    expect(make).toHaveBeenCalledTimes(1);
    act(() => result.current[2]());
    expect(make).toHaveBeenCalledTimes(2);
    expect(result.current[0]).toEqual({ n: 0 });
  });
});
