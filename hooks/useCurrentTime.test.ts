import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useCurrentTime } from './useCurrentTime';

const advance = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers();
});

function setup(initialProps) {
  vi.setSystemTime(new Date('2026-03-01T09:00:45Z'));
  const hook = renderHook((interval) => useCurrentTime(interval), {
    initialProps,
    wrapper: StrictMode,
  });
  return {
    ...hook,
    time: () => hook.result.current.toISOString().slice(11, 19),
  };
}

describe('useCurrentTime', () => {
  it('starts with the time, and updates every second by default', () => {
    const { time } = setup(undefined);
    expect(time()).toBe('09:00:45');
    advance(3000);
    expect(time()).toBe('09:00:48');
  });

  it('updates on the minute, not a minute after mounting', () => {
    const { result, rerender, time } = setup(60_000);
    const first = result.current;
    advance(14_999);
    rerender(60_000);
    expect(result.current).toBe(first);
    advance(1);
    expect(time()).toBe('09:01:00');
  });

  it('pauses on null, and catches up as soon as it resumes', () => {
    const { rerender, time } = setup(null);
    advance(120_000);
    expect(time()).toBe('09:00:45');
    rerender(60_000);
    advance(0);
    expect(time()).toBe('09:02:45');
  });

  it('catches up when the tab is shown again', () => {
    const { time } = setup(60_000);
    vi.setSystemTime(new Date('2026-03-01T11:30:10Z'));
    act(() => void document.dispatchEvent(new Event('visibilitychange')));
    expect(time()).toBe('11:30:10');
    expect(vi.getTimerCount()).toBe(1);
  });

  it('keeps ticking after the system clock is put back', () => {
    const { time } = setup(1000);
    vi.setSystemTime(new Date('2026-03-01T08:00:00Z'));
    advance(2000);
    expect(time()).toBe('08:00:02');
  });

  it('leaves nothing running after unmounting', () => {
    setup(1000).unmount();
    document.dispatchEvent(new Event('visibilitychange'));
    expect(vi.getTimerCount()).toBe(0);
  });
});
