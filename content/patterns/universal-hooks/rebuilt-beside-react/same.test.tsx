import { act, renderHook } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { original, rebuilt } from './kits';

const sum = (total, amount) => total + amount;

for (const kit of [original, rebuilt]) {
  const { useRef, useMemo, useCallback, useReducer } = kit;

  describe(kit.name, () => {
    it('useRef keeps one object, and writing to it renders nothing', () => {
      const render = vi.fn(() => useRef(1));
      const { result, rerender } = renderHook(render);
      const ref = result.current;
      act(() => void (ref.current = 2));
      expect(render).toHaveBeenCalledTimes(1);
      rerender();
      expect(result.current).toBe(ref);
      expect(ref.current).toBe(2);
    });

    it('useRef stores a function without calling it', () => {
      const onSave = vi.fn();
      const { result } = renderHook(() => useRef(onSave));
      expect(result.current.current).toBe(onSave);
      expect(onSave).not.toHaveBeenCalled();
    });

    it('useMemo computes once for each change, and remembers one', () => {
      const double = vi.fn((n) => n * 2);
      const { result, rerender } = renderHook(
        (n) => useMemo(() => double(n), [n]),
        { initialProps: 1 },
      );
      for (const n of [1, 2, 2, 1]) {
        rerender(n);
        expect(result.current).toBe(n * 2);
      }
      expect(double.mock.calls).toEqual([[1], [2], [1]]);
    });

    it('useMemo compares with Object.is', () => {
      const compute = vi.fn();
      const { rerender } = renderHook((dep) => useMemo(compute, [dep]), {
        initialProps: NaN,
      });
      rerender(NaN);
      expect(compute).toHaveBeenCalledTimes(1);
      rerender({});
      rerender({});
      expect(compute).toHaveBeenCalledTimes(3);
    });

    it('useCallback keeps a function until a dependency changes', () => {
      const { result, rerender } = renderHook(
        (n) => useCallback(() => n, [n]),
        { initialProps: 1 },
      );
      const first = result.current;
      rerender(1);
      expect(result.current).toBe(first);
      rerender(2);
      expect(result.current()).toBe(2);
    });

    it('dispatch is stable, and survives two calls in one event', () => {
      const { result } = renderHook(() => useReducer(sum, 0));
      const [, dispatch] = result.current;
      act(() => {
        dispatch(1);
        dispatch(1);
      });
      expect(result.current[0]).toBe(2);
      expect(result.current[1]).toBe(dispatch);
    });

    it('useReducer uses the reducer of the latest render', () => {
      const { result, rerender } = renderHook(
        (step) => useReducer((n) => n + step, 0),
        { initialProps: 1 },
      );
      rerender(10);
      act(() => result.current[1]());
      expect(result.current[0]).toBe(10);
    });

    it('useReducer calls init once', () => {
      const init = vi.fn((n) => n * 2);
      const { result, rerender } = renderHook(() => useReducer(sum, 4, init));
      rerender();
      expect(result.current[0]).toBe(8);
      expect(init).toHaveBeenCalledTimes(1);
    });
  });
}
