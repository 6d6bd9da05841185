import { fireEvent, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useWindowSize } from './useWindowSize';

function resize(width: number, height: number) {
  vi.stubGlobal('innerWidth', width);
  vi.stubGlobal('innerHeight', height);
  fireEvent(window, new Event('resize'));
}

describe('useWindowSize', () => {
  it('has the real size on the first render, then renders once per change', () => {
    resize(800, 600);
    const seen: object[] = [];
    renderHook(() => seen.push(useWindowSize()));
    resize(800, 600);
    resize(400, 700);
    expect(seen).toEqual([
      { width: 800, height: 600 },
      { width: 400, height: 700 },
    ]);
  });

  it('keeps the same object until the size changes, in StrictMode too', () => {
    resize(800, 600);
    const { result, rerender } = renderHook(() => useWindowSize(), {
      wrapper: StrictMode,
    });
    const before = result.current;
    rerender();
    expect(result.current).toBe(before);
    resize(800, 500);
    expect(result.current.height).toBe(500);
  });

  it('hydrates with the server value, then measures', () => {
    resize(800, 600);
    const seen: object[] = [];
    const serverValue = { width: 360, height: 640 };
    renderHook(() => seen.push(useWindowSize({ serverValue })), {
      hydrate: true,
    });
    expect(seen).toEqual([serverValue, { width: 800, height: 600 }]);
  });
});
