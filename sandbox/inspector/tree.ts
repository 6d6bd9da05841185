import type { LoggedValue } from '../protocol';
import { stateOf } from './causes';
import { callsOf } from './hook-calls';
import { instanceOf } from './instances';
import { MAX_COMPONENTS, MAX_HOOKS } from './limits';
import type { ComponentNode, HookNode, Report } from './messages';
import type { HookCall } from './model';
import { isComponent, TAG, type Fiber } from './react-internals';
import { roots } from './roots';
import { brief, describe, label } from './values';

/** Characters of values in one report. Past that, values get one line and don't open. */
const VALUE_BUDGET = 200_000;
/** Hook calls in one report. Past that, components are only counted. */
const CALL_BUDGET = 1500;

type Show = (value: unknown) => LoggedValue;

const labels = new WeakMap<HookCall, string>();

/** As in React DevTools, the format function runs only when the label is looked at. */
function debugLabel(call: HookCall): string {
  const [value, format] = call.args;
  let text = labels.get(call);
  try {
    if (text === undefined) {
      const formatted: unknown = typeof format === 'function' ? format(value) : value;
      text = typeof formatted === 'string' ? formatted : brief(formatted);
    }
  } catch (error) {
    text = `The format function threw ${brief(error)}`;
  }
  labels.set(call, text);
  return text;
}

function builtIn(call: HookCall, show: Show): HookNode {
  const { hook, site, place } = call.slot;
  const node: HookNode = { name: hook, variable: site?.variable, place };
  if (hook === 'useDebugValue') return { ...node, label: label(debugLabel(call)) };
  if (/^use(\w*Effect|Memo|Callback|ImperativeHandle)$/.test(hook) && site?.dependencies) {
    node.dependencies = label(`[${site.dependencies.join(', ')}]`);
  }
  if (/^use(\w*Effect|EffectEvent|Callback|ImperativeHandle)$/.test(hook)) return node;

  const [state] = stateOf(call);
  const value = hook === 'useRef' ? (call.result as { current: unknown }).current : call.result;
  return { ...node, value: show(state ? state[1] : value) };
}

function nest(calls: HookCall[], show: Show): HookNode[] {
  const top: HookNode[] = [];
  const open: { key: string; node: HookNode; hooks: HookNode[] }[] = [];
  for (const call of calls) {
    const { wrappers, hook } = call.slot;
    const parted = open.findIndex(({ key }, depth) => key !== wrappers[depth]?.key);
    if (parted >= 0) open.length = parted;
    for (const { key, ...wrapper } of wrappers.slice(open.length)) {
      const hooks: HookNode[] = [];
      const node = { ...wrapper, hooks };
      (open.at(-1)?.hooks ?? top).push(node);
      open.push({ key, node, hooks });
    }

    const inner = open.at(-1);
    if (inner && hook === 'useDebugValue') {
      const earlier = inner.node.label === undefined ? '' : `${inner.node.label}, `;
      inner.node.label = label(earlier + debugLabel(call));
    } else (inner?.hooks ?? top).push(builtIn(call, show));
  }
  return top;
}

/** The components that are mounted, in document order, with their hooks. */
export function readTree(): Pick<Report, 'components' | 'unlisted'> {
  const components: ComponentNode[] = [];
  let unlisted = 0;
  let characters = VALUE_BUDGET;
  let callsLeft = CALL_BUDGET;

  const show: Show = (value) => {
    const described = describe(value, characters > 0 ? 60 : 1);
    characters -= JSON.stringify(described).length;
    return characters > 0 ? described : { kind: described.kind, text: label(described.text) };
  };

  function read(fiber: Fiber, depth: number): ComponentNode {
    const instance = instanceOf(fiber);
    const { id, name, suffix, place, renders, strictRenders } = instance;
    const calls = callsOf(fiber, instance).slice(0, MAX_HOOKS);
    callsLeft -= calls.length;
    const hooks =
      fiber.tag === TAG.class && fiber.memoizedState
        ? [{ name: 'this.state', value: show(fiber.memoizedState) }]
        : nest(calls, show);
    const memo = fiber.tag === TAG.simpleMemo || fiber.return?.tag === TAG.memo;
    return { id, name, suffix, place, depth, memo, renders, strictRenders, hooks };
  }

  const waiting = [...roots].reverse().map((root): [Fiber, number] => [root.current, 0]);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [fiber, depth] = next;
    if (fiber.sibling) waiting.push([fiber.sibling, depth]);
    if (fiber.child) waiting.push([fiber.child, depth + Number(isComponent(fiber))]);
    if (!isComponent(fiber)) continue;
    if (components.length < MAX_COMPONENTS && callsLeft > 0) components.push(read(fiber, depth));
    else unlisted++;
  }
  return { components, unlisted };
}
