import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { useToggle } from './useToggle';

describe('useToggle', () => {
  it('starts off, or as told, and ignores a later initial value', () => {
    expect(renderHook(() => useToggle()).result.current[0]).toBe(false);
    const { result, rerender } = renderHook(useToggle, { initialProps: true });
    rerender(false);
    expect(result.current[0]).toBe(true);
  });

  it('flips once per call, also in one event and in StrictMode', () => {
    const { result } = renderHook(() => useToggle(), { wrapper: StrictMode });
    const [, toggle] = result.current;
    act(() => toggle());
    expect(result.current[0]).toBe(true);
    act(() => {
      toggle();
      toggle();
    });
    expect(result.current[0]).toBe(true);
    act(() => toggle());
    expect(result.current[0]).toBe(false);
  });

  it('does not store the event that a click handler is given', () => {
    const { result } = renderHook(() => useToggle(true));
    const onClick: (event: Event) => void = result.current[1];
    act(() => onClick(new Event('click')));
    expect(result.current[0]).toBe(false);
  });

  it('sets from a value or an updater, and keeps its actions', () => {
    const { result } = renderHook(() => useToggle());
    const [, toggle, set] = result.current;
    act(() => {
      set(true);
      set(true);
    });
    expect(result.current).toEqual([true, toggle, set]);
    act(() => set((on) => !on));
    expect(result.current).toEqual([false, toggle, set]);
  });
});
