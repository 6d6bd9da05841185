/**
 * Reads `row[key]`, where the key may be any text. Every object inherits a few
 * names, such as "constructor", which are not its data.
 */
export function readCell<Row extends object, Key extends keyof Row>(
  row: Row,
  key: Key,
): Row[Key] | undefined {
  if (key in Object.prototype && !Object.hasOwn(row, key)) return undefined;
  return row[key];
}
