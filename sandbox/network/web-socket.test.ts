// @vitest-environment jsdom
import { expect, it, vi } from 'vitest';
import { advance, install, record } from '@/test/network/install';

async function open(url: string) {
  const socket = new WebSocket(url);
  await advance(300);
  return { socket, seen: record(socket) };
}

it('opens, echoes in order when the latency drops, and closes cleanly', async () => {
  const network = install();
  const socket = new WebSocket('/ws/echo');
  const seen = record(socket);
  expect(socket.url).toMatch(/^ws:/);
  expect(() => socket.send('early')).toThrow(/still connecting/);
  await advance(300);
  expect(socket.readyState).toBe(WebSocket.OPEN);
  socket.send('first');
  network.configure({ latency: 50 });
  socket.send('ping');
  await advance(300);

  expect(() => socket.close(1006)).toThrow(/close code/);
  socket.onclose = vi.fn();
  socket.close(4000, 'bye');
  expect(socket.readyState).toBe(socket.CLOSING);
  await advance(0);
  expect(seen).toEqual(['open', 'message first', 'message pong', 'close 4000']);
  expect(vi.mocked(socket.onclose).mock.calls[0]![0]).toMatchObject({
    wasClean: true,
    reason: 'bye',
  });
  expect(network.outcomes()).toEqual(['closed']);
});

it('calls only the current on… handler', async () => {
  install();
  const [replaced, current, removed] = [vi.fn(), vi.fn(), vi.fn()];
  const socket = new WebSocket('/ws/ticker');
  socket.onopen = replaced;
  socket.onopen = current;
  socket.onmessage = removed;
  socket.onmessage = null;
  await advance(2000);
  expect([replaced, current, removed].map((spy) => spy.mock.calls.length)).toEqual([0, 1, 0]);
});

it('fails with 1006 when refused, offline, unknown, or closed while connecting', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const network = install();
  const sockets = ['/ws/down', 'wss://example.com', '/ws/chat'].map((url) => new WebSocket(url));
  const seen = sockets.map((socket) => record(socket));
  sockets[2]!.close();
  await advance(300);
  network.configure({ offline: true });
  seen.push(record(new WebSocket('/ws/chat')));
  await advance(300);
  expect(seen).toEqual(Array(4).fill(['error', 'close 1006']));
  expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/no internet.*\/ws\/chat/));
  expect(() => new WebSocket('ftp://example.com')).toThrow(/not a WebSocket URL/);
});

it('drops a socket, but not the one that its close handler opens', async () => {
  const network = install();
  const { socket, seen } = await open('/ws/chat');
  socket.onclose = () => new WebSocket('/ws/chat');
  socket.send('lost');
  network.command({ type: 'drop' });
  await advance(300);
  expect(seen).toEqual(['close 1006']);
  expect(network.outcomes()).toEqual(['dropped', 'open']);
  expect(network.reports.filter(({ type }) => type === 'chat')).toEqual([]);
});

it('sends chat to the room, and relays only its own posts', async () => {
  const network = install();
  const [sender, listener] = [await open('/ws/chat'), await open('/ws/chat')];
  const elsewhere = await open('/ws/chat?room=other');
  sender.socket.send(JSON.stringify({ user: 'Chen', text: 'Bye' }));
  sender.socket.close();
  await advance(300);
  network.command({ type: 'chat', post: { room: 'general', user: 'Elin', text: 'Hi' } });
  expect(listener.seen).toEqual([
    expect.stringMatching(/Chen.*Bye/),
    expect.stringMatching(/Elin/),
  ]);
  expect(elsewhere.seen).toEqual([]);
  expect(network.reports.filter(({ type }) => type === 'chat')).toEqual([
    { type: 'chat', post: { room: 'general', user: 'Chen', text: 'Bye' } },
  ]);
});

it('has a bot that answers', async () => {
  install();
  const { socket, seen } = await open('/ws/chat?bot');
  socket.send('42');
  await advance(1300);
  expect(seen).toEqual([expect.stringMatching(/You.*42/), expect.stringMatching(/You said: 42/)]);
});

it('ticks each second, keeps a bounded log, and stops with its last listener', async () => {
  const network = install();
  const { socket, seen } = await open('/ws/ticker');
  await advance(30_000);
  expect(seen).toHaveLength(30);
  expect(seen[0]).toBe('message {"symbol":"ACME","price":101.5,"change":1.5}');
  expect(network.entries[0]!.traffic).toHaveLength(10);
  socket.close();
  await advance(0);
  expect(vi.getTimerCount()).toBe(0);
});
