import { fold } from './fold';
import { readCell } from './readCell';

/** A row and the value that it is sorted by, which is read only once. */
interface Entry<Row, Value> {
  row: Row;
  value: Value;
}

interface Order<Value> {
  /** 1 for ascending, -1 for descending. Unlike `reverse`, it leaves ties alone. */
  sign: 1 | -1;
  locale: string;
  compare?: (a: Value, b: Value) => number;
}

/**
 * Returns the rows in order: numbers and dates by size, then text by the
 * alphabet. Ties keep their order, and missing values come last.
 */
export function sortRows<Row extends object, Key extends keyof Row>(
  rows: readonly Row[],
  key: Key,
  { sign, locale, compare }: Order<NonNullable<Row[Key]>>,
): Row[] {
  const custom: Entry<Row, NonNullable<Row[Key]>>[] = [];
  const quantities: Entry<Row, number | bigint>[] = [];
  const texts: Entry<Row, string>[] = [];
  const missing: Row[] = [];

  for (const row of rows) {
    const value = readCell(row, key);
    if (!isPresent(value)) missing.push(row);
    else if (compare) custom.push({ row, value });
    else if (isQuantity(value))
      quantities.push({ row, value: value.valueOf() });
    else texts.push({ row, value: String(value) });
  }

  if (compare) custom.sort((a, b) => sign * compare(a.value, b.value));
  quantities.sort((a, b) => sign * bySize(a.value, b.value));
  const groups = [custom, quantities, sortTexts(texts, sign, locale)];
  if (sign === -1) groups.reverse();

  const sorted: Row[] = [];
  for (const group of groups) for (const { row } of group) sorted.push(row);
  return sorted.concat(missing);
}

/**
 * A collator is exact but slow, and `<` is quick but rough. So `<` sorts first.
 * Checking and correcting that order takes the collator about one comparison a
 * row, where sorting 100,000 shuffled rows would take it fifteen.
 */
function sortTexts<Row>(
  texts: Entry<Row, string>[],
  sign: number,
  locale: string,
): Entry<Row, string>[] {
  if (texts.length < 2) return texts;
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return texts
    .map(({ row, value }, index) => ({
      row,
      value,
      index,
      rough: roughKey(value),
    }))
    .sort((a, b) => sign * bySize(a.rough, b.rough))
    .sort((a, b) => sign * compare(a.value, b.value) || a.index - b.index);
}

/** Text that `<` puts nearly in order. A poor key costs time and nothing else. */
function roughKey(text: string): string {
  // Each number gets its length in front, so that 9 comes before 10.
  return fold(text).replace(
    /\d+/g,
    (digits) => String.fromCharCode(47 + digits.length) + digits,
  );
}

function bySize<Value>(a: Value, b: Value): number {
  return a < b ? -1 : Number(a > b);
}

function isQuantity(value: unknown): value is number | bigint | Date {
  const type = typeof value;
  return type === 'number' || type === 'bigint' || value instanceof Date;
}

function isPresent<T>(value: T): value is NonNullable<T> {
  if (isQuantity(value)) return !Number.isNaN(Number(value));
  return value !== null && value !== undefined;
}
