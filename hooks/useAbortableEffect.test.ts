import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from './network.fake';
import { useAbortableEffect } from './useAbortableEffect';

describe('useAbortableEffect', () => {
  it('aborts when deps change and on unmount, but not on other renders', () => {
    const signals: AbortSignal[] = [];
    const { rerender, unmount } = renderHook(
      (id) => useAbortableEffect((signal) => void signals.push(signal), [id]),
      { initialProps: 1 },
    );
    rerender(1);
    expect(signals.map((s) => s.aborted)).toEqual([false]);
    rerender(2);
    expect(signals.map((s) => s.aborted)).toEqual([true, false]);
    unmount();
    expect(signals.map((s) => s.aborted)).toEqual([true, true]);
  });

  it('runs after every render when there are no deps', () => {
    const effect = vi.fn();
    const { rerender } = renderHook(() => useAbortableEffect(effect));
    rerender();
    expect(effect).toHaveBeenCalledTimes(2);
  });

  it('calls a returned cleanup, after the abort', () => {
    const cleanup = vi.fn();
    const { unmount } = renderHook(() =>
      useAbortableEffect((signal) => () => cleanup(signal.aborted), []),
    );
    unmount();
    expect(cleanup.mock.calls).toEqual([[true]]);
  });

  it('gives the second run in StrictMode a signal of its own', () => {
    const signals: AbortSignal[] = [];
    renderHook(() => useAbortableEffect((s) => void signals.push(s), []), {
      wrapper: StrictMode,
    });
    expect(signals.map((s) => s.aborted)).toEqual([true, false]);
  });

  it.each([
    ['ignores a rejection after the abort', true, 'fulfilled'],
    ['passes on any other rejection', false, 'rejected'],
  ])('%s', async (_, aborted, status) => {
    const work = deferred<void>();
    const handled = vi.spyOn(work.promise, 'catch');
    const { unmount } = renderHook(() =>
      useAbortableEffect(() => work.promise, []),
    );
    const outcome = Promise.allSettled([handled.mock.results[0].value]);
    if (aborted) act(unmount);
    await work.reject(new Error('Broken'));
    expect(await outcome).toMatchObject([{ status }]);
  });
});
