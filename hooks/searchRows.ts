import { fold } from './fold';
import { readCell } from './readCell';

/** The characters of printed numbers, with "1e+21", "infinity" and "nan". */
const IN_A_NUMBER = /^[\d.+\-aefinty]+$/;

/**
 * Returns the rows that hold every word of the query, each in any of `keys`.
 * With no `keys`, it looks in every text and number field.
 */
export function searchRows<Row extends object>(
  rows: readonly Row[],
  query: string,
  keys?: readonly (keyof Row)[],
): readonly Row[] {
  let found = rows;
  for (const word of fold(query).match(/\S+/g) ?? []) {
    // Turning numbers into text is slow, and most words can't be in one.
    const skipsNumbers = !IN_A_NUMBER.test(word);
    const holdsWord = (value: unknown): boolean => {
      if (typeof value === 'string') return fold(value).includes(word);
      if (typeof value === 'number' ? skipsNumbers : !keys) return false;
      return fold(String(value ?? '')).includes(word);
    };
    found = found.filter((row) =>
      keys
        ? keys.some((key) => holdsWord(readCell(row, key)))
        : Object.values(row).some(holdsWord),
    );
  }
  return found;
}
