import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useSteps, type UseStepsOptions } from './useSteps';

const mount = (options: UseStepsOptions<string> = {}) =>
  renderHook((steps) => useSteps(steps, options), {
    initialProps: ['a', 'b', 'c', 'd'],
    wrapper: StrictMode,
  });

function slowGuard() {
  let resolve: (allowed: boolean) => void;
  const guard = vi.fn<(signal: AbortSignal) => Promise<boolean>>(
    () => new Promise((done) => (resolve = done)),
  );
  return { guard, allow: () => act(async () => resolve(true)) };
}

describe('useSteps', () => {
  it('moves both ways, twice in one event, and stops at the ends', async () => {
    const { result } = mount();
    const { next, back } = result.current;
    act(() => back());
    expect(result.current).toMatchObject({ step: 'a', isFirst: true });
    act(() => {
      next();
      next();
    });
    expect(result.current).toMatchObject({ step: 'c', index: 2, next, back });
    expect(await act(next)).toBe(true);
    expect(await act(next)).toBe(false);
    expect(result.current).toMatchObject({ step: 'd', isLast: true });
    act(() => back());
    expect(result.current.step).toBe('c');
  });

  it('asks the latest guard', async () => {
    const { result, rerender } = renderHook(
      (ok) => useSteps(['a', 'b'], { guards: { a: () => ok } }),
      { initialProps: false },
    );
    expect(await act(result.current.next)).toBe(false);
    rerender(true);
    expect(await act(result.current.next)).toBe(true);
  });

  it('jumps forward only as far as the guards allow, and back freely', async () => {
    const { result } = mount({
      guards: { a: async () => true, c: () => false },
    });
    const goTo = (step: string) => act(() => result.current.goTo(step));
    expect([await goTo('d'), result.current.step]).toEqual([false, 'c']);
    expect([await goTo('nowhere'), result.current.step]).toEqual([false, 'c']);
    expect([await goTo('a'), result.current.step]).toEqual([true, 'a']);
    expect([await goTo('b'), result.current.step]).toEqual([true, 'b']);
  });

  it('moves once for two presses during a slow guard', async () => {
    const { guard, allow } = slowGuard();
    const { result } = mount({ guards: { a: guard } });
    act(() => {
      result.current.next();
      result.current.next();
    });
    expect(result.current.pending).toBe(true);
    await allow();
    expect(guard).toHaveBeenCalledTimes(1);
    expect(result.current).toMatchObject({ step: 'b', pending: false });
  });

  it('drops a slow guard on going back, and on unmount', async () => {
    const { guard, allow } = slowGuard();
    const { result, unmount } = mount({
      initial: 'b',
      guards: { a: guard, b: guard },
    });
    act(() => void result.current.next());
    act(() => result.current.back());
    await allow();
    expect(result.current).toMatchObject({ step: 'a', pending: false });
    act(() => void result.current.next());
    unmount();
    expect(guard.mock.calls.map(([signal]) => signal.aborted)).toEqual([
      true,
      true,
    ]);
  });

  it('stays and reports when a guard throws, until a reset', async () => {
    const error = new Error('Down');
    const { result } = mount({
      initial: 'b',
      guards: { c: () => Promise.reject(error) },
    });
    await act(() => result.current.goTo('d'));
    expect(result.current).toMatchObject({ step: 'c', error, pending: false });
    act(() => result.current.reset());
    expect(result.current).toMatchObject({ step: 'b', error: undefined });
  });

  it('keeps its place when the list changes', async () => {
    const { result, rerender } = mount({ initial: 'b' });
    rerender(['new', 'a', 'b', 'c']);
    expect(result.current).toMatchObject({ step: 'b', index: 2 });
    await act(result.current.next);
    expect(result.current.step).toBe('c');
    rerender(['new', 'a']);
    expect(result.current.step).toBe('a');
  });

  it('finds no guard for a step with an inherited name', async () => {
    const { result } = renderHook(() =>
      useSteps(['__proto__', 'valueOf', 'end'], { guards: {} }),
    );
    expect(await act(() => result.current.goTo('end'))).toBe(true);
  });

  it('waits for an empty list to be filled', async () => {
    const { result, rerender } = renderHook(
      (steps) => useSteps(steps, { initial: 'b' }),
      { initialProps: [] as string[] },
    );
    expect(await act(result.current.next)).toBe(false);
    expect(result.current.step).toBeUndefined();
    rerender(['a', 'b']);
    expect(result.current.step).toBe('b');
  });
});
