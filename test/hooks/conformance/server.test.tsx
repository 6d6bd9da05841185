// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import * as hooks from 'hookbook';
import { cases } from './cases';
import { Probe } from './probe';

it('has an entry for every export', () => {
  expect(Object.keys(cases).sort(), 'Add the export to cases.tsx').toEqual(
    Object.keys(hooks).sort(),
  );
});

it.each(Object.entries(cases))('%s renders on the server, and starts nothing', (_, entry) => {
  expect(typeof window).toBe('undefined');
  vi.useFakeTimers();
  const spies = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn'), vi.fn()];
  for (const name of ['fetch', 'WebSocket', 'EventSource']) vi.stubGlobal(name, spies[2]);

  const html = renderToString(<Probe entry={entry} id="server" n={0} report={{ effects: [] }} />);
  expect(html).toContain('data-probe');
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
});
