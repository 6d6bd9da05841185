import { act, renderHook } from '@testing-library/react';
import { startTransition, useState, version } from 'react';
import { describe, expect, it } from 'vitest';
import { useCounter } from './useCounter';

describe('useCounter', () => {
  it('starts at 0 and moves by 1', () => {
    const { result } = renderHook(() => useCounter());
    act(() => result.current.increment());
    expect(result.current.count).toBe(1);
    act(() => result.current.decrement());
    expect(result.current.count).toBe(0);
  });

  it('stops at the limits', () => {
    const { result } = renderHook(() =>
      useCounter(4, { min: 0, max: 5, step: 3 }),
    );
    act(() => result.current.increment());
    expect(result.current.count).toBe(5);
    act(() => result.current.set(-10));
    expect(result.current.count).toBe(0);
  });

  it('gives each updater in one event the result of the last', () => {
    const { result } = renderHook(() => useCounter(0, { max: 2 }));
    const seen: number[] = [];
    act(() => {
      for (let i = 0; i < 4; i++) {
        result.current.set((n) => {
          seen.push(n);
          return n + 1;
        });
      }
    });
    expect(seen).toEqual([0, 1, 2, 2]);
  });

  it('clamps when min rises, and stays there when it falls again', () => {
    const { result, rerender } = renderHook((min) => useCounter(1, { min }), {
      initialProps: 0,
    });
    rerender(3);
    expect(result.current.count).toBe(3);
    rerender(0);
    expect(result.current.count).toBe(3);
  });

  it('uses the new limits when one event changes them and the count', () => {
    const { result } = renderHook(() => {
      const [max, setMax] = useState(5);
      return { ...useCounter(0, { max }), setMax };
    });
    act(() => {
      result.current.set(8);
      result.current.setMax(10);
      result.current.increment();
    });
    expect(result.current.count).toBe(9);
    act(() => {
      result.current.setMax(20);
      result.current.set(99);
      result.current.decrement();
    });
    expect(result.current.count).toBe(19);
  });

  // On React 18, a transition does not wait for a promise.
  it.skipIf(version.startsWith('18.'))(
    'stays clamped when a limit falls and rises during a transition',
    async () => {
      const { result, rerender } = renderHook((max) => useCounter(5, { max }), {
        initialProps: 9,
      });
      let finish;
      await act(async () =>
        startTransition(async () => {
          result.current.increment();
          await new Promise((resolve) => (finish = resolve));
        }),
      );
      rerender(2);
      rerender(9);
      const whilePending = result.current.count;
      await act(async () => finish());
      expect([whilePending, result.current.count]).toEqual([2, 2]);
    },
  );

  it('clamps the initial value, and lets max win over min', () => {
    const { result } = renderHook(() => useCounter(9, { min: 1, max: 0 }));
    expect(result.current.count).toBe(0);
  });

  it('resets to the latest initial value', () => {
    const { result, rerender } = renderHook((n) => useCounter(n), {
      initialProps: 1,
    });
    rerender(7);
    expect(result.current.count).toBe(1);
    act(() => result.current.reset());
    expect(result.current.count).toBe(7);
  });

  it('ignores NaN', () => {
    const { result } = renderHook(() => useCounter(2));
    act(() => result.current.set(Number('two')));
    expect(result.current.count).toBe(2);
  });

  it('takes decimal steps without rounding noise', () => {
    const { result } = renderHook(() => useCounter(1, { step: 0.1 }));
    const counts = [];
    for (let i = 0; i < 10; i++) {
      act(() => result.current.decrement());
      counts.push(result.current.count);
    }
    expect(counts).toEqual([0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0]);
  });

  it('keeps its actions when the options change', () => {
    const { result, rerender } = renderHook((step) => useCounter(0, { step }), {
      initialProps: 1,
    });
    const { increment } = result.current;
    rerender(5);
    expect(result.current.increment).toBe(increment);
    act(() => increment());
    expect(result.current.count).toBe(5);
  });

  it('keeps its count while a limit is NaN, as from an empty field', () => {
    const { result, rerender } = renderHook((limits) => useCounter(3, limits), {
      initialProps: { min: 0, max: 5 },
    });
    rerender({ min: NaN, max: NaN });
    expect(result.current.count).toBe(3);
    act(() => result.current.increment());
    rerender({ min: 0, max: 5 });
    expect(result.current.count).toBe(4);
  });

  it('starts from 0 when the initial count is NaN', () => {
    const { result } = renderHook(() => useCounter(NaN));
    act(() => result.current.increment());
    expect(result.current.count).toBe(1);
    act(() => result.current.reset());
    expect(result.current.count).toBe(0);
  });
});
