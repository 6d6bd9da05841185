// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fetchFile } from './fetch-file';
import { loadCode } from './load-code';
import { restartDownloads } from './stall';

/** The body of each request so far, which the test fills. */
let bodies;

beforeEach(() => {
  vi.useFakeTimers();
  bodies = [];
  vi.stubGlobal('fetch', async (url, { signal }) => {
    const body = new ReadableStream({
      start(controller) {
        bodies.push(controller);
        signal.addEventListener('abort', () => controller.error(new Error('Aborted')));
      },
    });
    return { ok: true, body };
  });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function watch(promise) {
  const seen = { outcome: 'pending' };
  promise.then(
    (value) => (seen.outcome = value.size ?? value),
    (error) => (seen.outcome = error.message),
  );
  return seen;
}

async function trickle(times) {
  for (let sent = 0; sent < times; sent++) {
    bodies.at(-1).enqueue(new Uint8Array(1));
    await vi.advanceTimersByTimeAsync(14_000);
  }
}

test('a slow download goes on for as long as bytes arrive', async () => {
  const seen = watch(fetchFile('/slow'));
  await trickle(5);
  bodies[0].close();
  await vi.advanceTimersByTimeAsync(0);
  expect([seen.outcome, vi.getTimerCount()]).toEqual([5, 0]);
});

test('one that stops halfway fails 15 seconds after its last byte', async () => {
  const seen = watch(fetchFile('/half'));
  await trickle(2);
  expect(seen.outcome).toBe('pending');
  await vi.advanceTimersByTimeAsync(1000);
  expect(seen.outcome).toBe('nothing arrived for 15 seconds');
});

test('a restart asks again only for a download that has gone quiet', async () => {
  const seen = watch(fetchFile('/file'));
  await vi.advanceTimersByTimeAsync(500);
  restartDownloads('quiet');
  await trickle(1);
  expect(bodies).toHaveLength(1);

  restartDownloads('quiet');
  await vi.advanceTimersByTimeAsync(0);
  await trickle(2);
  bodies[1].close();
  await vi.advanceTimersByTimeAsync(0);
  expect(seen.outcome).toBe(2);
});

test('code that arrives slowly is waited for, until it stops arriving', async () => {
  document.head.append(Object.assign(document.createElement('script'), { src: '/chunk.js' }));
  const seen = watch(loadCode(new Promise(() => {})));
  await vi.advanceTimersByTimeAsync(6000);
  await trickle(4);
  expect(seen.outcome).toBe('pending');
  await vi.advanceTimersByTimeAsync(1000);
  expect(seen.outcome).toBe('nothing arrived for 15 seconds');
});
