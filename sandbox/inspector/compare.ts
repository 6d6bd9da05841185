import type { Change } from './messages';
import { isElement } from './react-internals';
import { brief, label } from './values';

/** A comparison that needs more steps than this gives up, and claims nothing. */
const MAX_COMPARED = 2000;

/** What two values of different identity have in common. It calls no getter, and never throws. */
export function sameness(first: unknown, second: unknown): Change['same'] {
  let steps = MAX_COMPARED;

  function equal(a: unknown, b: unknown, depth: number): boolean {
    if (Object.is(a, b)) return true;
    if (--steps < 0 || depth > 20) return false;
    if (typeof a === 'function' && typeof b === 'function') {
      const [code, other] = [a, b].map((part) => Function.prototype.toString.call(part));
      return code === other && !code?.includes('[native code]');
    }
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
    const prototype: unknown = Object.getPrototypeOf(a);
    if (prototype !== Object.getPrototypeOf(b)) return false;
    if (isElement(a) && isElement(b)) {
      return a.type === b.type && a.key === b.key && equal(a.props, b.props, depth + 1);
    }
    if (a instanceof Date) return Object.is(a.getTime(), (b as Date).getTime());
    if (a instanceof RegExp || a instanceof URL || a instanceof URLSearchParams) {
      return String(a) === String(b);
    }
    if (a instanceof Map || a instanceof Set) {
      return a.size <= steps && equal([...a], [...(b as typeof a)], depth + 1);
    }
    // Instances of other classes may differ in ways that can't be seen from outside.
    if (!Array.isArray(a) && prototype !== Object.prototype && prototype !== null) return false;

    const keys = Object.keys(a);
    if (keys.length !== Object.keys(b).length || (steps -= keys.length) < 0) return false;
    return keys.every((key) => {
      const [left, right] = [a, b].map((part) => Object.getOwnPropertyDescriptor(part, key));
      return left && right && !left.get && !right.get && equal(left.value, right.value, depth + 1);
    });
  }

  try {
    if (!equal(first, second, 0)) return undefined;
    return typeof first === 'function' ? 'code' : 'content';
  } catch {
    return undefined;
  }
}

function fieldOf(from: object | null, key: string): unknown {
  return Object.getOwnPropertyDescriptor(from ?? {}, key)?.value;
}

function keysOf(before: object | null, after: object | null): string[] {
  return [...new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})])];
}

/** Where two large values would read the same in brief, this follows them to a part that differs. */
function difference(
  name: string,
  before: unknown,
  after: unknown,
  depth: number = 0,
): Pick<Change, 'name' | 'from' | 'to'> {
  const whole = { name: label(name), from: brief(before), to: brief(after) };
  if (whole.from !== whole.to || depth === 3 || isElement(before)) return whole;
  if (typeof before !== 'object' || typeof after !== 'object') return whole;
  for (const key of keysOf(before, after).slice(0, 100)) {
    const [a, b] = [fieldOf(before, key), fieldOf(after, key)];
    if (Object.is(a, b) || sameness(a, b)) continue;
    return difference(Array.isArray(after) ? `${name}[${key}]` : `${name}.${key}`, a, b, depth + 1);
  }
  return whole;
}

/** No change or one, compared as React compares. */
export function changeOf(
  source: Change['source'],
  name: string,
  before: unknown,
  after: unknown,
): Change[] {
  if (Object.is(before, after)) return [];
  const same = sameness(before, after);
  const unread = { source, name: label(name), from: '', to: '', same };
  try {
    return [same ? unread : { source, ...difference(name, before, after) }];
  } catch {
    // A proxy's trap threw, and this runs in the middle of a render.
    return [unread];
  }
}

export function changedFields(
  source: Change['source'],
  before: object | null,
  after: object | null,
): Change[] {
  if (before === after) return [];
  return keysOf(before, after).flatMap((key) =>
    changeOf(source, key, fieldOf(before, key), fieldOf(after, key)),
  );
}

export function changedDependencies(
  names: string[] | undefined,
  before: unknown,
  after: unknown,
): Change[] {
  if (!Array.isArray(before) || !Array.isArray(after)) return [];
  return after.flatMap((value, index) =>
    changeOf('dependency', names?.[index] ?? `number ${index + 1}`, before[index], value),
  );
}
