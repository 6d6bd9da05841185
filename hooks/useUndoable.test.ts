import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useUndoable } from './useUndoable';

function setup(limit?: number) {
  const hook = renderHook(({ limit }) => useUndoable(0, { limit }), {
    initialProps: { limit },
    wrapper: StrictMode,
  });
  const [, set, { undo, redo, reset }] = hook.result.current;
  const state = () => {
    const [value, , { canUndo, canRedo }] = hook.result.current;
    return { value, canUndo, canRedo };
  };
  return { ...hook, set, undo, redo, reset, state };
}

describe('useUndoable', () => {
  it('undoes and redoes one step at a time, and stops at the ends', () => {
    const { set, undo, redo, state } = setup();
    act(() => set(1));
    expect(state()).toEqual({ value: 1, canUndo: true, canRedo: false });
    act(() => {
      undo();
      undo();
    });
    expect(state()).toEqual({ value: 0, canUndo: false, canRedo: true });
    act(() => {
      redo();
      redo();
    });
    expect(state()).toEqual({ value: 1, canUndo: true, canRedo: false });
  });

  it('records each updater in one event as a step', () => {
    const { set, undo, state } = setup();
    act(() => {
      set((n) => n + 1);
      set((n) => n + 1);
    });
    expect(state().value).toBe(2);
    act(() => undo());
    expect(state().value).toBe(1);
  });

  it('drops the redo steps on a change, but not on the same value', () => {
    const { set, undo, state } = setup();
    act(() => {
      set(1);
      undo();
      set(0);
    });
    expect(state()).toEqual({ value: 0, canUndo: false, canRedo: true });
    act(() => set(2));
    expect(state()).toEqual({ value: 2, canUndo: true, canRedo: false });
  });

  it.each([
    [0, 3],
    [2, 1],
    [Infinity, 0],
  ])('with limit %d, undoes back to %d', (limit, oldest) => {
    const { set, undo, state } = setup(limit);
    act(() => [1, 2, 3].forEach((n) => set(n)));
    act(() => [1, 2, 3].forEach(() => undo()));
    expect(state()).toMatchObject({ value: oldest, canUndo: false });
  });

  it('follows a lowered limit at once, and keeps its actions', () => {
    const { set, undo, redo, reset, state, rerender, result } = setup(5);
    act(() => set(1));
    rerender({ limit: 0 });
    expect(state().canUndo).toBe(false);
    act(() => undo());
    expect(state().value).toBe(1);
    expect(result.current).toEqual([
      1,
      set,
      { undo, redo, reset, canUndo: false, canRedo: false },
    ]);
  });

  it('forgets both directions on reset', () => {
    const { set, undo, reset, state } = setup();
    act(() => {
      set(1);
      set(2);
      undo();
      reset(9);
    });
    expect(state()).toEqual({ value: 9, canUndo: false, canRedo: false });
  });

  it('takes an initial function, and undoes back to undefined', () => {
    const { result } = renderHook(() =>
      useUndoable<string | undefined>(() => undefined),
    );
    act(() => result.current[1]('a'));
    act(() => result.current[2].undo());
    expect(result.current[0]).toBeUndefined();
  });

  it.each([-1, NaN])('refuses a limit of %d', (limit) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => setup(limit)).toThrow(`limit must be 0 or more, not ${limit}`);
  });
});
