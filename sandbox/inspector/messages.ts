import * as v from 'valibot';
import { loggedValue, type LoggedValue } from '../protocol';
import { MAX_CHANGES, MAX_COMPONENTS, MAX_EVENTS, MAX_HOOKS, MAX_LEAKS } from './limits';

const text = v.pipe(v.string(), v.maxLength(1000));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const place = v.object({ path: text, line: count });

function list<Item extends v.GenericSchema>(
  item: Item,
  limit: number,
): v.GenericSchema<v.InferInput<Item>[], v.InferOutput<Item>[]> {
  return v.pipe(v.array(item), v.maxLength(limit));
}

const change = v.object({
  source: v.picklist(['state', 'store', 'prop', 'context', 'dependency']),
  name: text,
  from: text,
  to: text,
  /** What stayed the same, when only the identity is new. */
  same: v.optional(v.picklist(['content', 'code'])),
});

const event = v.object({
  id: count,
  /** Milliseconds since the run started. */
  at: count,
  instance: count,
  component: text,
  kind: v.picklist(['render', 'setup', 'cleanup', 'memo', 'unmount']),
  /** The hook, after the custom hooks around it, or a class's method. */
  subject: v.optional(text),
  reason: v.picklist([
    'mount',
    'change',
    'parent',
    'no-change',
    'during-render',
    'strict',
    'every-render',
    'unmount',
    'hidden',
    'shown',
  ]),
  changes: list(change, MAX_CHANGES),
  suspended: v.optional(v.boolean()),
  /** A library hook's housekeeping, such as keeping a ref up to date. */
  routine: v.optional(v.boolean()),
  place: v.optional(place),
});

export interface HookNode {
  name: string;
  /** The variable that takes the hook's result. */
  variable?: string;
  value?: LoggedValue;
  /** The dependency array, as it is written. */
  dependencies?: string;
  /** From `useDebugValue`. */
  label?: string;
  place?: Place;
  /** Only a custom hook has these. */
  hooks?: HookNode[];
}

const hook: v.GenericSchema<HookNode> = v.object({
  name: text,
  variable: v.optional(text),
  value: v.optional(loggedValue),
  dependencies: v.optional(text),
  label: v.optional(text),
  place: v.optional(place),
  hooks: v.optional(v.lazy(() => list(hook, MAX_HOOKS))),
});

const component = v.object({
  id: count,
  name: text,
  /** Tells instances of one component apart: a key, or a number from the second on. */
  suffix: text,
  depth: count,
  memo: v.boolean(),
  renders: count,
  strictRenders: count,
  hooks: list(hook, MAX_HOOKS),
  place: v.optional(place),
});

const leak = v.object({
  kind: v.picklist(['timer', 'animation frame', 'listener', 'observer', 'socket']),
  label: text,
  /** 0 for one that outlived the unmount, and has ended since. */
  alive: count,
  /** Made while a module loaded, so no component owns it. */
  atLoad: v.boolean(),
  place,
});

const report = v.object({
  /** Those since the last report. A gap in the ids means that some were dropped. */
  events: list(event, MAX_EVENTS),
  components: list(component, MAX_COMPONENTS),
  /** How many more components there are. */
  unlisted: count,
  /** `null` while the app is mounted. */
  leaks: v.nullable(list(leak, MAX_LEAKS)),
});

export type Place = v.InferOutput<typeof place>;
export type Change = v.InferOutput<typeof change>;
export type TimelineEvent = v.InferOutput<typeof event>;
export type ComponentNode = v.InferOutput<typeof component>;
export type Leak = v.InferOutput<typeof leak>;
export type Report = v.InferOutput<typeof report>;

/** Reader code runs in the frame, so its reports are not trusted. */
export function parseReport(data: unknown): Report | null {
  try {
    return v.parse(report, data, { abortEarly: true });
  } catch {
    return null;
  }
}
