import { Fragment, useEffect } from 'react';
import type { Entry, Input } from './entry';

/** What a mounted probe tells the test. */
export interface Report {
  result?: unknown;
  effects: ('setup' | 'cleanup')[];
}

interface Props extends Input {
  entry: Entry;
  report: Report;
}

/** Calls an entry's hook, and renders the data in its result. */
export function Probe(props: Props) {
  const Wrapper = props.entry.wrapper ?? Fragment;
  return (
    <Wrapper>
      <Caller {...props} />
    </Wrapper>
  );
}

function Caller({ entry, report, id, n }: Props) {
  const result = entry.use({ id, n });
  useEffect(() => {
    report.result = result;
  });
  useEffect(() => {
    report.effects.push('setup');
    return () => void report.effects.push('cleanup');
  }, [report]);
  return (
    <div data-probe ref={entry.ref?.(result)}>
      {show(result)}
    </div>
  );
}

export function show(result: unknown): string {
  return JSON.stringify({ result }, (_, value) => {
    if (value instanceof Error) return value.message;
    return typeof value === 'object' && value && !isPlain(value) ? value.constructor.name : value;
  });
}

/** Every function in a result, by its path, such as `2.undo`. */
export function functionsIn(value: unknown, path: string[] = []): [string, unknown][] {
  const isFunction = typeof value === 'function';
  if (!isFunction && !isPlain(value)) return [];
  const inside = Object.entries(value as object).flatMap(([key, child]) =>
    functionsIn(child, [...path, key]),
  );
  return isFunction ? [[path.join('.'), value], ...inside] : inside;
}

function isPlain(value: unknown): boolean {
  return Array.isArray(value) || (value as object | null)?.constructor === Object;
}
