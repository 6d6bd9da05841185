import { renderHook } from '@testing-library/react';
import { EventSource } from 'eventsource';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useEventSource } from '@/hooks/useEventSource';
import { useRealtimeFetch } from '@/hooks/useRealtimeFetch';
import { useWebSocket } from '@/hooks/useWebSocket';
import { eventually, nth, settlesOn, startServer } from '../support/loopback';

describe('useWebSocket against a real server', () => {
  it('delivers an early send, reconnects after a drop and says goodbye on unmount', async () => {
    const { ws, clients } = await startServer();
    const { result, unmount } = renderHook(() => useWebSocket(ws, { reconnect: { delay: 1 } }));
    result.current.send({ early: true });
    const first = await nth(clients, 1);
    expect(await nth(first.received, 1)).toBe('{"early":true}');

    first.socket.terminate();
    const { socket } = await nth(clients, 2);
    socket.send('{"back":true}');
    await settlesOn(result, { status: 'open', lastMessage: { back: true }, error: undefined });

    const closed = new Promise((resolve) => socket.on('close', resolve));
    unmount();
    expect(await closed).toBe(1000);
  });

  it('gives up on a server that refuses the handshake', async () => {
    const server = await startServer();
    server.refuse = true;
    const onGiveUp = vi.fn();
    const { result } = renderHook(() =>
      useWebSocket(server.ws, { reconnect: { attempts: 2, delay: 1 }, onGiveUp }),
    );
    await settlesOn(result, {
      status: 'closed',
      error: { message: expect.stringMatching(/1006/) },
    });
    expect(onGiveUp).toHaveBeenCalledTimes(1);
  });

  it('gives up on a server that accepts and hangs up each time', async () => {
    const { ws, clients } = await startServer();
    const { result } = renderHook(() => useWebSocket(ws, { reconnect: { attempts: 2, delay: 1 } }));
    for (const count of [1, 2, 3]) (await nth(clients, count)).socket.close(4001, 'Bad token');
    await settlesOn(result, {
      status: 'closed',
      error: { message: 'The socket closed with code 4001: Bad token' },
    });
    expect(clients).toHaveLength(3);
  });

  it('replaces a connection that has gone silent', async () => {
    const { ws, clients } = await startServer();
    const { unmount } = renderHook(() =>
      useWebSocket(ws, { heartbeat: { interval: 10, timeout: 10 }, reconnect: { delay: 1 } }),
    );
    const first = await nth(clients, 1);
    expect(await nth(first.received, 1)).toBe('ping');
    await nth(clients, 2);
    await eventually(() => expect(first.socket.readyState).toBe(first.socket.CLOSED));
    unmount();
  });

  it('ignores a message that was on the wire when the URL changed', async () => {
    const { ws, clients } = await startServer();
    const seen = [];
    const { result, rerender } = renderHook(
      (room) => useWebSocket(ws + room, { onMessage: (message) => seen.push(message) }),
      { initialProps: '/a' },
    );
    await settlesOn(result, { status: 'open' });
    clients[0].socket.send('from a');
    rerender('/b');
    (await nth(clients, 2)).socket.send('from b');
    await settlesOn(result, { lastMessage: 'from b' });
    expect(seen).toEqual(['from b']);
  });
});

describe('useEventSource against a real server', () => {
  const STREAM = { 'Content-Type': 'text/event-stream' };
  beforeEach(() => void vi.stubGlobal('EventSource', EventSource));

  it('waits for a slow event, resumes after a drop and hangs up on unmount', async () => {
    const { http, requests } = await startServer();
    const { result, unmount } = renderHook(() => useEventSource(http, { events: ['step'] }));
    const first = (await nth(requests, 1)).response;
    first.writeHead(200, STREAM).write('retry: 1\nid: 7\nevent: step\ndata: {"n"');
    await settlesOn(result, { status: 'open', lastMessage: undefined });
    first.write(':1}\n\n');
    await settlesOn(result, { lastMessage: { n: 1 } });

    first.destroy();
    const { request, response } = await nth(requests, 2);
    await settlesOn(result, { status: 'reconnecting' });
    expect(request.headers['last-event-id']).toBe('7');
    response.writeHead(200, STREAM).write('data: plain\n\n');
    await settlesOn(result, { status: 'open', lastMessage: 'plain' });

    unmount();
    await eventually(() => expect(response.destroyed).toBe(true));
  });

  it('retries a 502 as often as asked, then reports it', async () => {
    const { http, requests } = await startServer();
    const { result } = renderHook(() =>
      useEventSource(http, { reconnect: { attempts: 1, delay: 1 } }),
    );
    for (const count of [1, 2]) (await nth(requests, count)).response.writeHead(502).end();
    await settlesOn(result, {
      status: 'closed',
      error: { message: `${http} did not answer with an event stream.` },
    });
  });
});

describe('useRealtimeFetch against a real server', () => {
  it('loses nothing to a slow response or a dropped socket', async () => {
    const { http, ws, requests, clients } = await startServer();
    const seen = [];
    const { result } = renderHook(() =>
      useRealtimeFetch(http, ws, {
        merge: (prices, change) => ({ ...prices, ...change }),
        socket: { reconnect: { delay: 1 }, onMessage: (message) => seen.push(message) },
      }),
    );
    // The first request may be aborted before or after it reaches the server.
    const answer = (body, expected) =>
      eventually(() => {
        for (const { response } of requests.splice(0)) response.end(JSON.stringify(body));
        expect(result.current).toMatchObject({ data: expected, loading: false });
      });

    await settlesOn(result, { status: 'open' });
    clients[0].socket.send('{"tea":2}');
    await nth(seen, 1);
    await answer({ tea: 1, rice: 1 }, { tea: 2, rice: 1 });

    clients[0].socket.terminate();
    await answer({ tea: 2, rice: 5 }, { tea: 2, rice: 5 });
    expect(clients).toHaveLength(2);
  });
});
