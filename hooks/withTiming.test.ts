import { renderHook } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { withTiming } from './withTiming';

function setup() {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  function useWork(ms: number) {
    now += ms;
    return `worked ${ms}`;
  }
  const report = vi.fn();
  return { useWork, useTimed: withTiming(useWork, report), report };
}

describe('withTiming', () => {
  it.each([false, true])(
    'reports each commit once (StrictMode: %s)',
    (reactStrictMode) => {
      const { useTimed, report } = setup();
      const { result, rerender, unmount } = renderHook(useTimed, {
        initialProps: 5,
        reactStrictMode,
      });
      rerender(2);
      rerender(2);
      expect(result.current).toBe('worked 2');
      unmount();
      expect(report.mock.calls.flat()).toEqual([
        { name: 'useWork', phase: 'mount', duration: 5 },
        { name: 'useWork', phase: 'update', duration: 2 },
        { name: 'useWork', phase: 'update', duration: 2 },
      ]);
    },
  );

  it('times each call alone, not the rest of the component', () => {
    const { useWork, useTimed, report } = setup();
    renderHook(() => [useWork(100), useTimed(1), useTimed(2), useWork(100)]);
    expect(report.mock.calls.flat()).toMatchObject([
      { phase: 'mount', duration: 1 },
      { phase: 'mount', duration: 2 },
    ]);
  });

  it('reports nothing for a render that fails', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { useTimed, report } = setup();
    expect(() =>
      renderHook(() => {
        useTimed(1);
        throw new Error('Broken');
      }),
    ).toThrow('Broken');
    expect(report).not.toHaveBeenCalled();
  });
});
