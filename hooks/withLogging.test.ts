import { act, renderHook } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { useToggle } from './useToggle';
import { useUndoable } from './useUndoable';
import { withLogging } from './withLogging';

describe('withLogging', () => {
  it('logs mount, each change and unmount, with the latest values', () => {
    const log = vi.fn();
    const useDouble = withLogging((n: number) => n * 2, { name: 'x2', log });
    const { result, rerender, unmount } = renderHook(useDouble, {
      initialProps: 1,
    });
    rerender(2);
    expect(result.current).toBe(4);
    unmount();
    expect(log.mock.calls.flat()).toEqual([
      { name: 'x2', type: 'mount', args: [1], result: 2 },
      { name: 'x2', type: 'change', args: [2], result: 4, previous: 2 },
      { name: 'x2', type: 'unmount', args: [2], result: 4 },
    ]);
  });

  it('sees no change in a result that was only packed afresh', () => {
    const log = vi.fn();
    const useLogged = withLogging(useUndoable<number>, { log });
    const { result, rerender } = renderHook(() => useLogged(0, { limit: 5 }));
    rerender();
    expect(log).toHaveBeenCalledTimes(1);
    act(() => {
      result.current[1](1);
      result.current[1](2);
    });
    expect(log).toHaveBeenCalledTimes(2);
  });

  it.each([
    [new Date(1), new Date(2)],
    [new Set([1]), new Set([2])],
    [{ a: undefined }, { b: undefined }],
    [[1], [1, 2]],
    [null, {}],
  ])('tells %o from %o', (first, second) => {
    const log = vi.fn();
    const useLogged = withLogging((props: { value: unknown }) => props.value, {
      log,
    });
    const { rerender } = renderHook(useLogged, {
      initialProps: { value: first },
    });
    rerender({ value: second });
    expect(log).toHaveBeenLastCalledWith(
      expect.objectContaining({ type: 'change', result: second }),
    );
  });

  it('shows the remount of StrictMode, and each change once', () => {
    const types: string[] = [];
    const useLogged = withLogging(useToggle, {
      log: ({ type }) => types.push(type),
    });
    const { result } = renderHook(() => useLogged(), { reactStrictMode: true });
    act(() => result.current[1]());
    expect(types).toEqual(['mount', 'unmount', 'mount', 'change']);
  });

  it("writes to the console under the hook's name by default", () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    renderHook(
      withLogging(function useAnswer() {
        return 42;
      }),
    ).unmount();
    expect(log.mock.calls).toEqual([
      ['[useAnswer] mount', 42],
      ['[useAnswer] unmount', 42],
    ]);
  });
});
