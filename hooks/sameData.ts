/** Compares arrays, plain objects, sets, maps and dates by what they hold. */
export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;

  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if (a instanceof Set || a instanceof Map) {
    return sameData([...a], [...(b as unknown as Iterable<unknown>)]);
  }
  // Other instances, such as files, keep their contents out of sight.
  if (prototype && prototype !== Object.prototype && !Array.isArray(a)) {
    return false;
  }

  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key]))
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
