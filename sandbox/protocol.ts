import * as v from 'valibot';
import { networkMessages } from './network-messages';
import type { NetworkCommand, NetworkSettings } from './network/types';
import { PROBLEM_KINDS, type Bundle } from './project';
import { TestEvent } from './testing/events';

export type Theme = 'light' | 'dark';
export type StoredItems = Record<string, string>;

/** How a run is set up. */
export interface RunOptions {
  strictMode: boolean;
  theme: Theme;
  storage: { local: StoredItems; session: StoredItems };
  network?: NetworkSettings;
  /** URLs that the demo network doesn't have go to the real one. */
  online?: boolean;
}

/** What the page tells a frame. */
export type PageMessage =
  // `whenSized` is for a frame that was started before the page had been laid out.
  | { type: 'run'; bundle: Bundle; options: RunOptions; whenSized?: true }
  | { type: 'run-tests'; bundle: Bundle }
  | { type: 'warm-up' }
  | { type: 'ping' }
  | { type: 'inspector'; command: 'watch' | 'unmount' | 'mount' }
  | { type: 'network'; command: NetworkCommand; ticket?: number }
  | { type: 'theme'; theme: Theme }
  | { type: 'storage'; key: string | null; value: string | null };

/** A logged value, flattened to text, with its parts if it has any. */
export interface LoggedValue {
  kind: 'text' | 'string' | 'literal' | 'object' | 'error';
  text: string;
  entries?: [string, LoggedValue][];
}

export const loggedValue: v.GenericSchema<LoggedValue> = v.object({
  kind: v.picklist(['text', 'string', 'literal', 'object', 'error']),
  text: v.pipe(v.string(), v.maxLength(20_000)),
  entries: v.optional(
    v.pipe(v.array(v.tuple([v.string(), v.lazy(() => loggedValue)])), v.maxLength(200)),
  ),
});

export const problemSchema = v.object({
  kind: v.picklist(PROBLEM_KINDS),
  message: v.pipe(v.string(), v.maxLength(20_000)),
  path: v.optional(v.pipe(v.string(), v.maxLength(1000))),
  line: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
});

/** What a frame tells the page. Reader code runs there, so none of it is trusted. */
const frameMessage = v.variant('type', [
  v.object({ type: v.literal('rendered') }),
  v.object({ type: v.literal('pong') }),
  ...networkMessages,
  v.object({ type: v.literal('title'), title: v.pipe(v.string(), v.maxLength(1000)) }),
  v.object({ type: v.literal('dialog'), open: v.boolean() }),
  v.object({ type: v.literal('problem'), problem: problemSchema }),
  v.object({
    type: v.literal('console'),
    level: v.picklist(['log', 'info', 'debug', 'warn', 'error']),
    values: v.pipe(v.array(loggedValue), v.maxLength(50)),
  }),
  v.object({ type: v.literal('console-clear') }),
  // The Inspector checks the report, so that its schema loads only with its tab.
  v.object({ type: v.literal('inspector'), report: v.unknown() }),
  v.object({ type: v.literal('test'), event: TestEvent }),
  v.object({
    type: v.literal('storage'),
    area: v.picklist(['local', 'session']),
    key: v.nullable(v.string()),
    value: v.nullable(v.string()),
  }),
]);

export type FrameMessage = v.InferOutput<typeof frameMessage>;

const MAX_MESSAGE_LENGTH = 2_000_000;

/**
 * Frames send JSON text: its size is known before any work is done on it, and it can hold no cycle.
 * Gives `null` for anything that isn't a well-formed message.
 */
export function parseFrameMessage(data: unknown): FrameMessage | null {
  if (typeof data !== 'string' || data.length > MAX_MESSAGE_LENGTH) return null;
  try {
    return v.parse(frameMessage, JSON.parse(data), { abortEarly: true });
  } catch {
    return null;
  }
}
