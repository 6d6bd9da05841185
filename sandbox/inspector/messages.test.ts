import { expect, it } from 'vitest';
import { MAX_EVENTS } from './limits';
import { parseReport } from './messages';

const event = {
  id: 0,
  at: 0,
  instance: 0,
  component: 'App',
  kind: 'render',
  reason: 'mount',
  changes: [],
};
const report = { events: [event], components: [], unlisted: 0, leaks: null };

it('takes a well-formed report, and refuses any other', () => {
  expect(parseReport(report)).toEqual(report);
  for (const events of [
    null,
    Array(MAX_EVENTS + 1).fill(event),
    [{ ...event, kind: 'paint' }],
    [{ ...event, component: 'x'.repeat(1001) }],
    [{ ...event, place: { path: '/App.tsx', line: -1 } }],
  ]) {
    expect(parseReport({ ...report, events })).toBeNull();
  }
});
