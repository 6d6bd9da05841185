import { renderHook } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { useFormattedDate } from './useFormattedDate';

const format = (date, options = {}) =>
  renderHook(() =>
    useFormattedDate(date, { locale: 'en-GB', dateStyle: 'long', ...options }),
  ).result.current;

const MOMENT = '2026-03-01T02:00:00Z';

describe('useFormattedDate', () => {
  it('shows a moment in the given zone, however it is written', () => {
    for (const date of [MOMENT, new Date(MOMENT), Date.parse(MOMENT)]) {
      expect(format(date, { timeZone: 'Asia/Tokyo' })).toBe('1 March 2026');
      expect(format(date, { timeZone: 'America/Lima' })).toBe(
        '28 February 2026',
      );
    }
  });

  it.each(['America/Los_Angeles', 'Pacific/Kiritimati', undefined])(
    'keeps a bare day on that day in %s',
    (timeZone) => {
      expect(format('2026-03-01', { timeZone })).toBe('1 March 2026');
    },
  );

  it.each([
    null,
    undefined,
    '',
    'soon',
    NaN,
    new Date(NaN),
    '2026-02-30',
    '2026-13-01',
  ])('gives the fallback for %s', (date) => {
    expect(format(date)).toBe('');
    expect(format(date, { fallback: 'Unknown' })).toBe('Unknown');
  });

  it('formats the timestamp 0, and a leap day', () => {
    expect(format(0, { timeZone: 'UTC' })).toBe('1 January 1970');
    expect(format('2028-02-29')).toBe('29 February 2028');
  });

  it("uses the reader's settings from the first render", () => {
    const seen = [];
    renderHook(() => seen.push(useFormattedDate(MOMENT)));
    expect(seen).toEqual([new Date(MOMENT).toLocaleDateString()]);
  });

  it('makes a new formatter only when inline options really change', () => {
    const Real = Intl.DateTimeFormat;
    const made = vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (
      ...args
    ) {
      return new Real(...args);
    });
    const { result, rerender } = renderHook(
      (tag) => useFormattedDate('2026-03-01', { locale: [tag], month: 'long' }),
      { initialProps: 'en' },
    );
    rerender('en');
    expect(made).toHaveBeenCalledTimes(1);
    rerender('de');
    expect(result.current).toBe('März');
  });
});
