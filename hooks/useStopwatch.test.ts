import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useStopwatch } from './useStopwatch';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

const setup = (options?) =>
  renderHook(() => useStopwatch(options), { wrapper: StrictMode });

describe('useStopwatch', () => {
  it('counts only while running, and is exact once stopped', () => {
    const { result } = setup();
    advance(500);
    expect(result.current).toMatchObject({ elapsed: 0, running: false });
    act(() => result.current.start());
    advance(250);
    expect(result.current).toMatchObject({ elapsed: 200, running: true });
    act(() => result.current.stop());
    advance(500);
    act(() => result.current.stop());
    expect(result.current).toMatchObject({ elapsed: 250, running: false });
    act(() => result.current.start());
    advance(100);
    expect(result.current.elapsed).toBe(350);
  });

  it('ignores a second start', () => {
    const { result } = setup();
    act(() => result.current.start());
    advance(50);
    act(() => result.current.start());
    expect(vi.getTimerCount()).toBe(1);
    advance(50);
    expect(result.current.elapsed).toBe(100);
  });

  it('loses nothing when a tick comes late', () => {
    const { result } = setup();
    act(() => result.current.start());
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_000);
    advance(100);
    expect(result.current.elapsed).toBe(60_000);
  });

  it('is not moved by a change of the system clock', () => {
    const { result } = setup();
    act(() => result.current.start());
    vi.setSystemTime(Date.now() - 3_600_000);
    advance(100);
    expect(result.current.elapsed).toBe(100);
  });

  it('stops on reset, and restarts on reset and start in one event', () => {
    const { result } = setup();
    const { start, reset } = result.current;
    act(start);
    advance(300);
    act(() => {
      reset();
      start();
    });
    advance(100);
    expect(result.current.elapsed).toBe(100);
    act(reset);
    expect(result.current).toMatchObject({ elapsed: 0, running: false, start });
    expect(vi.getTimerCount()).toBe(0);
  });

  it('updates at the given interval, until unmounted', () => {
    const { result, unmount } = setup({ interval: 1000 });
    act(() => result.current.start());
    advance(1999);
    expect(result.current.elapsed).toBe(1000);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});
