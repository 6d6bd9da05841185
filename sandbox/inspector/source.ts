import type { AnyNode, CallExpression, Node } from 'acorn';
import { ancestor } from 'acorn-walk';
import { parse } from '../compile/parse';
import { MODULE_PREFIX } from '../frame/locate';
import type { Place } from './messages';
import type { StackFrame } from './stack';
import { label } from './values';

/** What the code around a call says about it. */
export interface CallSite {
  callee: string;
  /** The variable that takes the result, or the first of an array pattern. */
  variable?: string;
  firstArgument?: string;
  /** The items of an array that is the last argument. */
  dependencies?: string[];
}

interface FoundCall extends CallSite {
  /** A stack trace points somewhere from the start of the callee to its bracket. */
  from: number;
  to: number;
}

let modules: Record<string, string> = {};
const parsed = new Map<string, { calls: FoundCall[]; lineStarts: number[] }>();
const places = new WeakMap<object, Place | undefined>();

export function setModules(compiled: Record<string, string>): void {
  modules = compiled;
  parsed.clear();
}

export function isLibrary(place: Place | undefined): boolean {
  return place?.path.startsWith('/hooks/') ?? false;
}

function findCalls(code: string): FoundCall[] {
  // The compiler turns an imported `name` into `_module.name`.
  const textOf = (node: Node): string =>
    label(code.slice(node.start, node.end).replace(/(?<![\w$.])_\w+\./g, ''));
  const calls: FoundCall[] = [];

  ancestor(parse(code), {
    CallExpression(call: CallExpression, _, parents: AnyNode[]) {
      // It also turns `name(a)` into `_module.name.call(void 0, a)`.
      const callee = code.slice(call.callee.start, call.callee.end);
      const args = call.arguments.slice(callee.endsWith('.call') ? 1 : 0);
      const last = args.at(-1);
      const parent = parents.at(-2);
      const target = parent?.type === 'VariableDeclarator' ? parent.id : null;
      const first = target?.type === 'ArrayPattern' ? target.elements[0] : target;
      calls.push({
        from: call.callee.start,
        to: call.arguments[0]?.start ?? call.end,
        callee: /([\w$]+)(?:\.call|\))?$/.exec(callee.slice(-100))?.[1] ?? '',
        variable: first?.type === 'Identifier' ? label(first.name) : undefined,
        firstArgument: args[0] && textOf(args[0]),
        dependencies:
          last?.type === 'ArrayExpression' &&
          last.elements.every((item) => item?.type !== 'SpreadElement')
            ? last.elements.map((item) => (item ? textOf(item) : ''))
            : undefined,
      });
    },
  });
  return calls;
}

export function callSiteAt({ path, line, column }: StackFrame): CallSite | undefined {
  const code = modules[path];
  if (code === undefined) return undefined;
  let file = parsed.get(path);
  if (!file) {
    const lineStarts = [...code.matchAll(/\n/g)].map(({ index }) => index + 1);
    file = { calls: findCalls(code), lineStarts: [-MODULE_PREFIX.length, ...lineStarts] };
    parsed.set(path, file);
  }
  const offset = (file.lineStarts[line - 1] ?? NaN) + column - 1;
  // Inner calls come first, so in `a().b()` a position at `a` finds `a()`.
  return file.calls.find(({ from, to }) => from <= offset && offset < to);
}

/** Where a function is written, found without calling it: its loop guard holds its line. */
export function placeOfFunction(target: unknown): Place | undefined {
  if (typeof target !== 'function') return undefined;
  if (!places.has(target)) {
    const text = Function.prototype.toString.call(target);
    const line = Number(/__guard\((\d+)\)/.exec(text)?.[1]);
    const path = Object.keys(modules).find((candidate) => modules[candidate]?.includes(text));
    places.set(target, path && line ? { path, line } : undefined);
  }
  return places.get(target);
}
