import type { LoggedValue } from '../protocol';

const MAX_TEXT = 10_000;
const MAX_ENTRIES = 100;
const MAX_DEPTH = 5;
const MAX_NODES = 400;
const SUMMARY_LENGTH = 100;

type Entry = [label: string, value: unknown];

export function clip(text: string, length: number = MAX_TEXT): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/**
 * Describes any value as a bounded tree of text. It calls no getter, and never throws.
 * `abbreviate` may give the text for a part, which is then not opened.
 */
export function inspect(
  root: unknown,
  budget: number = MAX_NODES,
  abbreviate?: (value: unknown) => string | undefined,
): LoggedValue {
  function visit(value: unknown, parents: object[]): LoggedValue {
    budget--;
    try {
      const text = abbreviate?.(value);
      if (text) return { kind: 'literal', text };
      const simple = describeSimple(value, parents.length === 0 ? MAX_TEXT : 1000);
      return simple ?? describeObject(value as object, parents);
    } catch {
      return { kind: 'literal', text: '[Unreadable]' };
    }
  }

  function describeObject(value: object, parents: object[]): LoggedValue {
    if (parents.includes(value)) return { kind: 'literal', text: '[Circular]' };
    const name = nameOf(value);
    const isList = Array.isArray(value) || value instanceof Set;
    const [open, close] = Array.isArray(value) ? ['[', ']'] : [name ? `${name} {` : '{', '}'];
    if (parents.length >= MAX_DEPTH || budget <= 0) {
      return { kind: 'object', text: `${open}…${close}` };
    }

    const inside = [...parents, value];
    const label = (key: unknown): string => clip(visit(key, inside).text, SUMMARY_LENGTH);
    const entries: [string, LoggedValue][] = [];
    for (const [key, part] of entriesOf(value, label)) {
      if (entries.length === MAX_ENTRIES) {
        entries.push(['…', { kind: 'literal', text: 'more' }]);
        break;
      }
      entries.push([clip(key, SUMMARY_LENGTH), visit(part, inside)]);
    }

    if (value instanceof Error) {
      return { kind: 'error', text: clip(`${value.name}: ${value.message}`), entries };
    }
    const separator = value instanceof Map ? ' => ' : ': ';
    const parts = entries.map(([key, part]) => (isList ? part.text : key + separator + part.text));
    return { kind: 'object', text: open + clip(parts.join(', '), SUMMARY_LENGTH) + close, entries };
  }

  return visit(root, []);
}

const GETTER = Symbol('getter');

function describeSimple(value: unknown, length: number): LoggedValue | null {
  const literal = (text: string): LoggedValue => ({ kind: 'literal', text: clip(text, length) });
  if (typeof value === 'string') {
    return { kind: 'string', text: clip(JSON.stringify(value.slice(0, length)), length + 2) };
  }
  if (value === GETTER) return literal('[Getter]');
  if (typeof value === 'function') return literal(`ƒ ${value.name}()`);
  if (typeof value === 'bigint') return literal(`${value}n`);
  if (Object.is(value, -0)) return literal('-0');
  if (typeof value !== 'object' || value === null) return literal(String(value));
  if (value instanceof Date) return literal(value.toJSON() ?? 'Invalid Date');
  if (value instanceof RegExp || value instanceof URL) return literal(String(value));
  if (typeof Element === 'function' && value instanceof Element) {
    return literal(`<${value.localName}${value.id && ` id="${value.id}"`}>`);
  }
  return null;
}

function nameOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  if (value instanceof Map || value instanceof Set) return `${name}(${value.size})`;
  return typeof name === 'string' && name !== 'Object' ? clip(name, SUMMARY_LENGTH) : '';
}

function* entriesOf(value: object, label: (key: unknown) => string): Generator<Entry> {
  if (value instanceof Map) {
    for (const [key, part] of value) yield [label(key), part];
  } else if (value instanceof Set || Array.isArray(value)) {
    let index = 0;
    for (const part of value) yield [String(index++), part];
  } else {
    if (value instanceof Error) {
      yield ['stack', value.stack?.replaceAll('hookbook://files', '')];
      if ('cause' in value) yield ['cause', value.cause];
    }
    for (const key of Object.keys(value)) {
      const property = Object.getOwnPropertyDescriptor(value, key);
      yield [key, property?.get ? GETTER : property?.value];
    }
  }
}
