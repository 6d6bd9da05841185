import { useMemo } from 'react';
import { useHydrated } from './hydrated';

export interface UseFormattedDateOptions extends Intl.DateTimeFormatOptions {
  /** A language tag such as `en-GB`, or several. Defaults to the reader's. */
  locale?: string | readonly string[];
  /** A zone such as `Asia/Tokyo`. Defaults to the reader's. */
  timeZone?: string;
  /** The text for a missing or invalid date. @defaultValue '' */
  fallback?: string;
}

const DATE_ONLY = /^\d{4}(-\d\d){0,2}$/;
const NO_OFFSET = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/;

/**
 * Formats a date in the reader's language and time zone, or in ones you name.
 *
 * @param date A `Date`, a timestamp or an ISO string. A string with no time,
 * such as `2026-03-01`, is that day in every time zone.
 * @param options The locale, a fallback, and any `Intl.DateTimeFormat` option.
 * @returns The formatted date, or `fallback`.
 *
 * @example
 * const due = useFormattedDate('2026-03-01', { dateStyle: 'long' });
 */
export function useFormattedDate(
  date: Date | string | number | null | undefined,
  options: UseFormattedDateOptions = {},
): string {
  const { locale, timeZone, fallback = '', ...style } = options;
  const text = typeof date === 'string' ? date : '';

  // The server can't know the reader's settings, so both sides use fixed
  // ones until hydration is over.
  const hydrated = useHydrated();
  const formatter = useFormatter(locale ?? (hydrated ? [] : 'en-US'), {
    ...style,
    // A bare day is parsed as midnight UTC: anywhere west, that's a day early.
    timeZone: DATE_ONLY.test(text)
      ? 'UTC'
      : (timeZone ?? (hydrated ? undefined : 'UTC')),
  });

  const time = new Date(
    !hydrated && NO_OFFSET.test(text) ? `${text}Z` : (date ?? NaN),
  );
  const valid = !Number.isNaN(time.getTime()) && !overflowsMonth(text);
  return valid ? formatter.format(time) : fallback;
}

/** Formatters are slow to make, so keep one until its settings change. */
function useFormatter(
  locale: string | readonly string[],
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  // As text, settings that are written inline compare by their contents.
  const settings = JSON.stringify([locale, options]);
  return useMemo(
    () => new Intl.DateTimeFormat(...JSON.parse(settings)),
    [settings],
  );
}

/** `Date` reads 30 February as a day in March, instead of rejecting it. */
function overflowsMonth(text: string): boolean {
  const day = /^\d{4}-\d\d-(\d\d)/.exec(text);
  return day !== null && new Date(day[0]).getUTCDate() !== Number(day[1]);
}
