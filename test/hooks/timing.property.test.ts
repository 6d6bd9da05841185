import { act, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useDebounce } from '@/hooks/useDebounce';
import { useDebouncedCallback } from '@/hooks/useDebouncedCallback';
import { useThrottle } from '@/hooks/useThrottle';
import { useThrottledCallback } from '@/hooks/useThrottledCallback';

interface Run {
  call: number;
  at: number;
}

// Small numbers make calls land exactly on a timer's end, where the bugs are.
const gaps = fc.array(fc.integer({ min: 0, max: 12 }), { minLength: 1, maxLength: 20 });
const delays = fc.integer({ min: 1, max: 8 });
const SETTLE = 30;
const check = (property) => fc.assert(property, { seed: 20260301, numRuns: 150 });

beforeEach(() => {
  vi.useFakeTimers();
});

/** Makes call 0, 1, 2… after each gap, re-rendering before every one. */
function play(useLimited, gaps: number[]) {
  const runs: Run[] = [];
  const { result, rerender, unmount } = renderHook(() =>
    useLimited((call: number) => runs.push({ call, at: Date.now() })),
  );
  const calls = gaps.map((gap, call) => {
    vi.advanceTimersByTime(gap);
    rerender();
    result.current(call);
    return { call, at: Date.now() };
  });
  vi.advanceTimersByTime(SETTLE);
  expect(vi.getTimerCount()).toBe(0);
  unmount();
  return { calls, runs };
}

/** Changes a value to 0, 1, 2… after each gap, and notes when each one shows. */
function playValue(useLimited, gaps: number[]) {
  const start = Date.now();
  const shown: Run[] = [];
  const { rerender, unmount } = renderHook(
    (value: number) => {
      const call = useLimited(value);
      if (call !== (shown.at(-1)?.call ?? -1)) shown.push({ call, at: Date.now() - start });
    },
    { initialProps: -1 },
  );
  const advance = (ms: number) => {
    for (let i = 0; i < ms; i++) act(() => void vi.advanceTimersByTime(1));
  };
  gaps.forEach((gap, value) => {
    advance(gap);
    rerender(value);
  });
  advance(SETTLE);
  unmount();
  return shown;
}

/** The runs of a callback hook, timed from its mounting as `playValue` does. */
function relativeRuns(useLimited, gaps: number[]) {
  const start = Date.now();
  return play(useLimited, gaps).runs.map((run) => ({ ...run, at: run.at - start }));
}

function expectServedWithin(limit: number, calls: Run[], runs: Run[]) {
  for (const { call, at } of calls) {
    expect(runs.find((run) => run.call >= call).at - at).toBeLessThanOrEqual(limit);
  }
}

describe('debounce', () => {
  it('runs exactly the ends of each burst', () => {
    check(
      fc.property(gaps, delays, fc.boolean(), (gaps, delay, leading) => {
        const { calls, runs } = play((fn) => useDebouncedCallback(fn, delay, { leading }), gaps);
        const expected = calls.flatMap(({ call, at }) => {
          if (leading && (call === 0 || gaps[call] >= delay)) return [{ call, at }];
          return (gaps[call + 1] ?? Infinity) >= delay ? [{ call, at: at + delay }] : [];
        });
        expect(runs).toEqual(expected);
      }),
    );
  });

  it('leaves no call waiting past maxWait, and runs none twice or out of order', () => {
    check(
      fc.property(gaps, delays, delays, fc.boolean(), (gaps, delay, extra, leading) => {
        const options = { leading, maxWait: delay + extra };
        const { calls, runs } = play((fn) => useDebouncedCallback(fn, delay, options), gaps);
        expectServedWithin(options.maxWait, calls, runs);
        const order = runs.map((run) => run.call);
        expect(order).toEqual([...new Set(order)].sort((a, b) => a - b));
      }),
    );
  });

  it('updates a value when it would run a callback', () => {
    const options = fc.record({
      leading: fc.boolean(),
      maxWait: fc.option(delays, { nil: undefined }),
    });
    check(
      fc.property(gaps, delays, options, (gaps, delay, options) => {
        expect(playValue((value) => useDebounce(value, delay, options), gaps)).toEqual(
          relativeRuns((fn) => useDebouncedCallback(fn, delay, options), gaps),
        );
      }),
    );
  });
});

describe('throttle', () => {
  const edges = fc.constantFrom({}, { leading: false }, { trailing: false });

  it('never runs twice in one interval', () => {
    check(
      fc.property(gaps, delays, edges, (gaps, interval, edges) => {
        const { runs } = play((fn) => useThrottledCallback(fn, interval, edges), gaps);
        expect(runs.length).toBeGreaterThan(0);
        runs.slice(1).forEach((run, i) => {
          expect(run.at - runs[i].at).toBeGreaterThanOrEqual(interval);
        });
      }),
    );
  });

  it('serves every call within one interval', () => {
    check(
      fc.property(gaps, delays, fc.boolean(), (gaps, interval, leading) => {
        const { calls, runs } = play((fn) => useThrottledCallback(fn, interval, { leading }), gaps);
        expectServedWithin(interval, calls, runs);
      }),
    );
  });

  it('without trailing, runs exactly the calls that find the interval over', () => {
    check(
      fc.property(gaps, delays, (gaps, interval) => {
        const { calls, runs } = play(
          (fn) => useThrottledCallback(fn, interval, { trailing: false }),
          gaps,
        );
        const expected: Run[] = [];
        for (const call of calls) {
          if (call.at - (expected.at(-1)?.at ?? -Infinity) >= interval) expected.push(call);
        }
        expect(runs).toEqual(expected);
      }),
    );
  });

  it('updates a value when it would run a callback', () => {
    check(
      fc.property(gaps, delays, (gaps, interval) => {
        expect(playValue((value) => useThrottle(value, interval), gaps)).toEqual(
          relativeRuns((fn) => useThrottledCallback(fn, interval), gaps),
        );
      }),
    );
  });
});
