import { MAX_CHANGES, MAX_EVENTS } from './limits';
import type { TimelineEvent } from './messages';
import type { Instance } from './model';
import { inStrictRun } from './react-internals';

export type EventDetails = Pick<TimelineEvent, 'kind' | 'reason'> &
  Partial<Pick<TimelineEvent, 'subject' | 'changes' | 'routine' | 'place'>>;

let waiting: TimelineEvent[] = [];
let nextId = 0;
let startedAt = 0;
let onChange: (() => void) | undefined;

/** Starts the clock. `listener` hears whenever there may be something new to report. */
export function startHistory(listener: () => void): void {
  startedAt = performance.now();
  onChange = listener;
}

export function markChanged(): void {
  onChange?.();
}

/** The event can be amended until the running task ends. */
export function record(instance: Instance, details: EventDetails): TimelineEvent {
  const event: TimelineEvent = {
    id: nextId++,
    at: Math.max(0, Math.round(performance.now() - startedAt)),
    instance: instance.id,
    component: `${instance.name} ${instance.suffix}`.trim(),
    changes: [],
    place: instance.place,
    ...details,
    ...(inStrictRun() && { reason: 'strict', changes: [] }),
  };
  if (waiting.push(event) >= 2 * MAX_EVENTS) waiting = waiting.slice(-MAX_EVENTS);
  markChanged();
  return event;
}

export function takeEvents(): TimelineEvent[] {
  const events = waiting.slice(-MAX_EVENTS);
  waiting = [];
  return events.map((event) => ({ ...event, changes: event.changes.slice(0, MAX_CHANGES) }));
}
