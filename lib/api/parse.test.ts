import { describe, expect, it } from 'vitest';
import { getHooks } from '../catalogue';
import { getHookApi, type ApiField } from '.';
import { parseHookApi } from './parse';

const parse = (files: Record<string, string>) => parseHookApi('useX', (name) => files[name]);
const rows = (fields: ApiField[] = []) =>
  fields.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type}`);

describe('parseHookApi', () => {
  it('reads comments, defaults and examples, whatever the line endings', () => {
    const source = `
interface Options {
  /** How far. @defaultValue 1 */
  step?: number;
}
/**
 * Counts
 * things.
 *
 * @param start Where to begin.
 * @example
 * useX(1, {
 *   step: 2,
 * });
 */
export function useX(start: number = 0, options: Options = {}): void {}`;
    const api = parse({ useX: source });
    expect(api).toMatchObject({
      description: 'Counts things.',
      signatures: ['function useX(start?: number, options?: Options): void;'],
      examples: ['useX(1, {\n  step: 2,\n});'],
      parameters: [
        { name: 'start', defaultValue: '`0`', description: 'Where to begin.' },
        { name: 'options' },
      ],
      options: [{ fields: [{ name: 'step', description: 'How far.', defaultValue: '`1`' }] }],
    });
    expect(parse({ useX: source.replaceAll('\n', '\r\n') })).toEqual(api);
  });

  it('follows extends, Omit and Pick into sibling files, filling in type arguments', () => {
    const { options, returns } = parse({
      base: `
        export interface State<T> { data: T[]; error?: Error; reload(): void }
        export interface Options extends RequestInit { retries?: number; poll?: number }`,
      useX: `
        import type { State as Base, Options } from './base';
        interface Result<R> extends Pick<Base<R | null>, 'data' | 'reload'> { page: number }
        export function useX<Row>(options: Omit<Options, 'poll' | 'signal'>): Result<Row> {}`,
    });
    expect(rows(options[0]?.fields)).toEqual(['retries?: number']);
    expect(options[0]?.inherits).toEqual(["Omit<RequestInit, 'signal'>"]);
    expect(rows(returns.fields)).toEqual([
      'page: number',
      'data: (Row | null)[]',
      'reload: () => void',
    ]);
  });

  it('lists overloads without the implementation, and merges their parameters', () => {
    const api = parse({
      useX: `
        /** @param value What to keep. */
        export function useX(value: string): string;
        export function useX(value: number): number;
        export function useX(value: unknown): unknown {}`,
    });
    expect(api.signatures).toHaveLength(2);
    expect(api.parameters).toMatchObject([
      { type: 'string | number', description: 'What to keep.' },
    ]);
  });

  it('lists a labelled tuple, and then the types that it mentions', () => {
    const { returns, types, aliases } = parse({
      useX: `
        export type Status = 'on' | 'off';
        interface Controls { status: Status; next: Controls }
        export function useX<T>(): [value: T, controls: Controls] {}`,
    });
    expect(rows(returns.fields)).toEqual(['value: T', 'controls: Controls']);
    expect(types.map(({ title }) => title)).toEqual(['Controls']);
    expect(aliases).toEqual(["type Status = 'on' | 'off';"]);
  });

  it('keeps an @ in an example, and ends the example at the next tag', () => {
    const { examples, returns } = parse({
      useX: `
/**
 * @example
 * useX('kim@example.com', 'Ask @kim or @example');
 * useX(css\`
 * @media print {}
 * \`);
 * @example useX('@');
 * @returns Nothing much.
 */
export function useX(): void {}`,
    });
    expect(examples).toEqual([
      "useX('kim@example.com', 'Ask @kim or @example');\nuseX(css`\n@media print {}\n`);",
      "useX('@');",
    ]);
    expect(returns.description).toBe('Nothing much.');
  });

  it('explains a private type only where the hook itself names it', () => {
    const { types, aliases } = parse({
      helper: `
        export interface Inner { depth: number }
        export type Shared = 'a' | 'b';
        export type Named = number;
        export type Check = Inner | Shared | Named | null;`,
      useX: `
        import type { Check, Named } from './helper';
        export type { Shared } from './helper';
        export function useX(check: Check, named: Named): void {}`,
    });
    expect(types).toEqual([]);
    expect(aliases.map((alias) => alias.split(' ')[1])).toEqual(['Check', 'Shared', 'Named']);
  });

  it('names the file when the hook is not there', () => {
    expect(() => parse({})).toThrow('no hooks/useX.ts');
    expect(() => parse({ useX: 'export const a = 1;' })).toThrow(
      'hooks/useX.ts declares no function',
    );
  });
});

describe('the library', () => {
  it('follows the public types that one hook takes from another', () => {
    const titles = getHookApi('useRealtimeFetch').types.map(({ title }) => title);
    expect(titles).toEqual(expect.arrayContaining(['ReconnectOptions', 'HeartbeatOptions']));
  });

  it("leaves the helpers of useForm's types out of its reference", () => {
    const { types, aliases } = getHookApi('useForm');
    const text = [...types.map(({ title }) => `type ${title}`), ...aliases].join('\n');
    expect(text).toContain('type FormValidator');
    expect(text).not.toMatch(/type (SchemaIssue|MaybePromise|Messages|ValueProps)/);
  });

  it.each(getHooks().map(({ name }) => name))('documents all of %s', (name) => {
    const { description, examples, parameters, options, returns } = getHookApi(name);
    expect(description).not.toBe('');
    expect(examples).not.toEqual([]);
    expect(returns.type).not.toBe('');

    // A tuple's elements are described together, under @returns.
    const results = returns.description ? [] : returns.fields;
    const fields = [...parameters, ...options.flatMap((table) => table.fields), ...results];
    expect(fields.filter((field) => !field.description).map((field) => field.name)).toEqual([]);

    const unopened = parameters.filter(
      (parameter) =>
        /^Use\w+Options/.test(parameter.type) &&
        !options.some(({ title }) => title === parameter.name),
    );
    expect(unopened).toEqual([]);
    if (/^Use\w+Result/.test(returns.type)) expect(returns.fields).not.toEqual([]);
  });
});
