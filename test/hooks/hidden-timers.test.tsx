import { act, renderHook } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { advance } from '@/hooks/network.fake';
import { useClipboard } from '@/hooks/useClipboard';
import { useCurrentTime } from '@/hooks/useCurrentTime';
import { useDebounce } from '@/hooks/useDebounce';
import { useDebouncedCallback } from '@/hooks/useDebouncedCallback';
import { useEventListener } from '@/hooks/useEventListener';
import { useInterval } from '@/hooks/useInterval';
import { useOnlineStatus } from '@/hooks/useOnlineStatus';
import { useStopwatch } from '@/hooks/useStopwatch';
import { useThrottle } from '@/hooks/useThrottle';
import { useThrottledCallback } from '@/hooks/useThrottledCallback';
import { useTimeout } from '@/hooks/useTimeout';
import { inPendingAction, isReact18, renderInActivity } from './hidden';

let run;
beforeEach(() => {
  vi.useFakeTimers();
  run = vi.fn();
});

describe.skipIf(isReact18).each([false, true])('under Activity, StrictMode %s', (strict) => {
  const setUp = (useHook, props) => renderInActivity(useHook, { props, strict });

  it.each([
    ['hide wait show', 1],
    ['wait hide show', 1],
    ['clear hide show', 0],
    ['hide clear show', 0],
    ['wait hide reset wait show', 2],
    ['wait hide show reset', 2],
    ['wait hide idle arm show', 2],
    ['hide idle arm clear show', 0],
  ])('useTimeout: "%s" fires %i times', async (script, times) => {
    const { result, hide, show, rerender } = setUp((delay) => useTimeout(run, delay), 100);
    const steps = {
      ...result.current,
      hide,
      show,
      wait: () => advance(100),
      idle: () => rerender(null),
      arm: () => rerender(100),
    };
    for (const step of script.split(' ')) await steps[step]();
    await advance(1000);
    expect(run).toHaveBeenCalledTimes(times);
  });

  it('useInterval rests while hidden, and comes back with one timer', async () => {
    const { hide, show } = setUp(() => useInterval(run, 100));
    await hide();
    await advance(1000);
    await show();
    await advance(200);
    expect(run).toHaveBeenCalledTimes(2);
  });

  it('a once listener waits for its event, and then stays off', async () => {
    const { hide, show } = setUp(() => useEventListener('ping', run, window, { once: true }));
    for (let i = 0; i < 2; i++) {
      await hide();
      await show();
      window.dispatchEvent(new Event('ping'));
      expect(run).toHaveBeenCalledTimes(1);
    }
  });

  it('a debounced call stays pending while hidden, and runs once', async () => {
    const { result, hide, show } = setUp(() => useDebouncedCallback(run, 100));
    result.current('draft');
    await hide();
    await advance(1000);
    expect(result.current.isPending()).toBe(true);
    for (const step of [show, hide, show]) {
      await step();
      await advance(100);
    }
    expect(run.mock.calls).toEqual([['draft']]);
  });

  it('a leading call made while hidden runs after showing', async () => {
    const options = { leading: true, trailing: false };
    const { result, hide, show } = setUp(() => useDebouncedCallback(run, 100, options));
    await hide();
    result.current('first');
    result.current('second');
    await show();
    await advance(100);
    expect(run.mock.calls).toEqual([['first']]);
  });

  it('a throttle keeps its gap through a brief hiding, but not a long one', async () => {
    const { result, hide, show } = setUp(() => useThrottledCallback(run, 100, { trailing: false }));
    result.current(0);
    for (const away of [10, 1000]) {
      await hide();
      await advance(away);
      await show();
      result.current(away);
    }
    expect(run.mock.calls).toEqual([[0], [1000]]);
  });

  it.each([
    ['useDebounce', useDebounce],
    ['useThrottle', useThrottle],
  ])('%s ends on a value that changed while hidden', async (_, useCopy) => {
    const { result, hide, show, rerender } = setUp((value) => useCopy(value, 100), 'a');
    await rerender('b');
    await hide();
    await rerender('c');
    await show();
    await advance(100);
    expect(result.current).toBe('c');
  });

  it('useStopwatch shows the hidden time at once', async () => {
    const { result, hide, show } = setUp(() => useStopwatch({ interval: 1000 }));
    act(result.current.start);
    await hide();
    await advance(5000);
    await show();
    expect(result.current).toMatchObject({ elapsed: 5000, running: true });
  });

  it('useCurrentTime catches up', async () => {
    const { result, hide, show } = setUp(() => useCurrentTime(60_000));
    await hide();
    await advance(600_000);
    await show();
    await advance(0);
    expect(result.current.getTime()).toBe(Date.now());
  });

  it('useClipboard counts from the copy', async () => {
    vi.stubGlobal('navigator', { clipboard: { writeText: async () => {} } });
    const { result, hide, show } = setUp(() => useClipboard());
    await act(() => result.current.copy('text'));
    await hide();
    await advance(1500);
    await show();
    expect(result.current.copied).toBe(true);
    await advance(500);
    expect(result.current.copied).toBe(false);
  });

  it('useOnlineStatus sees a change that happened while hidden', async () => {
    const { result, hide, show, rerender } = setUp(() => useOnlineStatus());
    await rerender();
    await hide();
    vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    await show();
    expect(result.current).toBe(false);
  });
});

it.skipIf(isReact18)('useStopwatch counts from a start inside a pending action', async () => {
  const { result } = renderHook(() => useStopwatch());
  const end = await inPendingAction(result.current.start);
  await advance(500);
  await end();
  await advance(100);
  expect(result.current.elapsed).toBe(600);
});

it("useTimeout survives a clear in the caller's own cleanup", async () => {
  const { rerender } = renderHook(
    (delay) => {
      const { clear } = useTimeout(run, delay);
      useEffect(() => clear, [clear, delay]);
    },
    { initialProps: 100, wrapper: StrictMode },
  );
  await advance(100);
  rerender(200);
  await advance(200);
  expect(run).toHaveBeenCalledTimes(2);
});
