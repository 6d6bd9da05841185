// @vitest-environment jsdom
import { expect, it, vi } from 'vitest';
import { advance, install, real, record } from '@/test/network/install';

async function settled(request: Promise<Response>) {
  const result = request.catch((error) => error);
  await advance(300);
  return result;
}

it('answers with a Response after the latency, or the delay in the URL', async () => {
  const network = install();
  const request = fetch('/api/users/1');
  void fetch('/api/users/2?delay=1000');
  await advance(299);
  expect(network.outcomes()).toEqual(['pending', 'pending']);
  await advance(1);
  const response = await request;
  expect(response).toBeInstanceOf(Response);
  expect(response.clone().url).toMatch(/^http.*\/api\/users\/1$/);
  expect(await response.json()).toMatchObject({ name: 'Amara Okafor' });
  await advance(700);
  expect(network.entries).toMatchObject([
    { method: 'GET', url: '/api/users/1', outcome: 200, start: 0, end: 300 },
    { outcome: 200, end: 1000 },
  ]);
});

it('rejects with the reason of an abort before, during or after the request', async () => {
  const network = install();
  await expect(fetch('/api/users', { signal: AbortSignal.abort('early') })).rejects.toBe('early');

  const during = new AbortController();
  const write = fetch('/api/todos/1', { method: 'DELETE', signal: during.signal });
  during.abort();
  await expect(write).rejects.toMatchObject({ name: 'AbortError' });
  expect(vi.getTimerCount()).toBe(0);

  const late = new AbortController();
  const response = await settled(fetch('/api/todos/1', { signal: late.signal }));
  late.abort('late');
  await expect(response.json()).rejects.toBe('late');
  expect(network.outcomes()).toEqual(['aborted', 'aborted', 200]);
});

it('takes a Request, and form fields', async () => {
  install();
  const url = new URL('/api/echo?x=1', document.baseURI);
  const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
  const response = await settled(fetch(new Request(url, { method: 'PUT', headers, body: 'a=b' })));
  expect(await response.json()).toMatchObject({
    method: 'PUT',
    query: { x: '1' },
    body: { a: 'b' },
  });
});

it('gives no body for 204 or HEAD', async () => {
  install();
  expect((await settled(fetch('/api/status/204'))).body).toBeNull();
  expect((await settled(fetch('/api/users', { method: 'HEAD' }))).body).toBeNull();
});

it('delivers overlapping responses newest first when out of order', async () => {
  install({ settings: { outOfOrder: true } });
  const order: number[] = [];
  for (let i = 0; i < 3; i++) {
    void fetch('/api/stats').then(async (response) => order.push((await response.json()).version));
    await advance(500);
  }
  expect(order).toEqual([]);
  await advance(900);
  await vi.waitFor(() => expect(order).toEqual([3, 2, 1]));
});

it('does not hold responses for ever while requests keep coming', async () => {
  const network = install({ settings: { outOfOrder: true } });
  for (let i = 0; i < 20; i++) {
    void fetch('/api/stats');
    await advance(500);
  }
  expect(network.outcomes()[0]).toBe(200);
});

it('fails one request, skipping those aborted or already under way, and writes nothing', async () => {
  const network = install();
  void fetch('/api/users');
  network.configure({ failNext: true });
  const controller = new AbortController();
  fetch('/api/users', { signal: controller.signal }).catch(() => {});
  controller.abort();
  void fetch('/api/todos/1', { method: 'DELETE' });
  await settled(fetch('/api/todos/1'));
  expect(network.outcomes()).toEqual([200, 'aborted', 500, 200]);
  expect(network.reports).toContainEqual({ type: 'failure-used' });
});

it('goes offline and comes back, with navigator.onLine and its events', async () => {
  const network = install();
  const events = record(window, 'online', 'offline');
  const inFlight = fetch('/api/users');
  network.configure({ offline: true });
  network.configure({ offline: true });
  expect(navigator.onLine).toBe(false);
  await expect(inFlight).rejects.toThrow(TypeError);
  expect(await settled(fetch('/api/users'))).toBeInstanceOf(TypeError);
  network.configure({ offline: false });
  expect(navigator.onLine).toBe(true);
  expect((await settled(fetch('/api/users'))).ok).toBe(true);
  expect(events).toEqual(['offline', 'online']);
});

it('explains that other hosts are out of reach', async () => {
  install();
  const error = await settled(fetch('https://example.com/api/users'));
  expect(error.message).toMatch(/example\.com.*no internet.*\/api\/products/);
  expect(real.fetch).not.toHaveBeenCalled();
});

it('passes only unknown URLs through when asked to', async () => {
  const network = install({ passThrough: true });
  expect(await (await fetch('/api/my-own')).text()).toBe('real');
  expect(await (await fetch('https://example.com/api/users')).text()).toBe('real');
  expect(new WebSocket('/hot-reload')).toBeInstanceOf(real.WebSocket);
  expect(new WebSocket('/hot-reload')).toBeInstanceOf(WebSocket);
  expect(new EventSource('/api/my-own')).toBeInstanceOf(real.EventSource);
  expect(network.entries).toEqual([]);

  expect(new WebSocket('/ws/chat').readyState).toBe(WebSocket.CONNECTING);
  expect(new EventSource('/api/events')).toBeInstanceOf(EventSource);
  await settled(fetch('/api/users'));
  expect(network.outcomes()).toEqual(['open', 'open', 200]);
});
