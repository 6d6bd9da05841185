import * as v from 'valibot';
import { MAX_ENTRIES, MAX_TEXT, MAX_TRAFFIC, STATES } from './network/types';

const text = v.pipe(v.string(), v.maxLength(MAX_TEXT));
const number = v.pipe(v.number(), v.finite());

const entry = v.object({
  id: number,
  method: text,
  url: text,
  outcome: v.union([number, v.picklist(STATES)]),
  start: number,
  end: v.nullable(number),
  traffic: v.pipe(
    v.array(v.object({ kind: v.picklist(['sent', 'received', 'note']), text })),
    v.maxLength(MAX_TRAFFIC),
  ),
});

/** What a frame tells the page about its demo network. */
export const networkMessages = [
  v.object({
    type: v.literal('network-entries'),
    entries: v.pipe(v.array(entry), v.maxLength(MAX_ENTRIES)),
  }),
  v.object({ type: v.literal('network-failure-used') }),
  v.object({
    type: v.literal('network-chat'),
    post: v.object({ room: v.string(), user: v.string(), text: v.string() }),
  }),
  v.object({ type: v.literal('network-done'), ticket: number }),
] as const;
