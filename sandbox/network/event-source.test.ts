// @vitest-environment jsdom
import { expect, it, vi } from 'vitest';
import { advance, install, record } from '@/test/network/install';

it('reconnects after a drop, and resumes after the last event', async () => {
  const network = install();
  const source = new EventSource('/api/events');
  const ids: string[] = [];
  source.onmessage = (event) => ids.push(event.lastEventId);
  await advance(2300);
  network.command({ type: 'drop' });
  expect(source.readyState).toBe(EventSource.CONNECTING);
  await advance(2300);
  expect(ids).toEqual(['1', '2', '3']);
  expect(network.outcomes()).toEqual(['dropped', 'open']);
  expect(network.entries[1]!.traffic[0]).toEqual({ kind: 'sent', text: 'Last-Event-ID: 2' });
});

it('keeps trying while offline', async () => {
  const network = install({ settings: { offline: true } });
  const seen = record(new EventSource('/api/events'));
  await advance(1600);
  network.configure({ offline: false });
  await advance(1300);
  expect(seen).toEqual(['error', 'error', 'open']);
});

it('names its events, and gives up once a finished stream answers 204', async () => {
  const network = install();
  const source = new EventSource('/api/deploy');
  const seen = record(source, 'progress', 'done');
  await advance(10_000);
  expect(seen.map((line) => line.split(' ')[0]).join(' ')).toBe(
    'open progress progress progress progress done error error',
  );
  expect(source.readyState).toBe(source.CLOSED);
  expect(network.outcomes()).toEqual(['closed', 204]);
});

it.each(['open', 'message', 'error'])('stops when closed by its %s listener', async (type) => {
  const network = install();
  const source = new EventSource('/api/events');
  const seen = record(source);
  source.addEventListener(type, () => source.close());
  await advance(1300);
  network.command({ type: 'drop' });
  expect(seen.at(-1)).toContain(type);
  expect(vi.getTimerCount()).toBe(0);
});

it('fails for good on an unknown URL, and says why', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  install();
  const source = new EventSource('/api/nothing');
  await advance(300);
  expect(source.readyState).toBe(EventSource.CLOSED);
  expect(error).toHaveBeenCalledWith(expect.stringContaining('/api/events'));
});
