import { waitFor } from '@testing-library/react';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { WebSocketServer, type WebSocket } from 'ws';

export interface Loopback {
  http: string;
  ws: string;
  /** Every request so far, oldest first. Each waits until the test answers it. */
  requests: { request: IncomingMessage; response: ServerResponse }[];
  /** Every socket so far, with the text that it has received. */
  clients: { socket: WebSocket; received: string[] }[];
  /** While true, socket handshakes are refused. */
  refuse: boolean;
}

/** Starts a real HTTP and WebSocket server on a free port, for the current test. */
export async function startServer(): Promise<Loopback> {
  const server = createServer((request, response) => loopback.requests.push({ request, response }));
  const sockets = new WebSocketServer({ server, verifyClient: () => !loopback.refuse });
  sockets.on('connection', (socket) => {
    const received: string[] = [];
    socket.on('message', (data) => received.push(String(data)));
    loopback.clients.push({ socket, received });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const loopback: Loopback = {
    http: `http://${host}`,
    ws: `ws://${host}`,
    requests: [],
    clients: [],
    refuse: false,
  };
  onTestFinished(() => {
    sockets.clients.forEach((socket) => socket.terminate());
    server.close();
    server.closeAllConnections();
  });
  return loopback;
}

/** Waits for an assertion to hold, while React and the network run freely. */
export function eventually(assertion: () => unknown): Promise<unknown> {
  return waitFor(assertion, { timeout: 4000, interval: 5 });
}

/** Waits for a list to grow to `count`, and gives that entry. */
export async function nth<T>(list: T[], count: number): Promise<T> {
  await eventually(() => expect(list.length).toBeGreaterThanOrEqual(count));
  return list[count - 1] as T;
}

/** Waits for a hook's result to match. */
export function settlesOn(result: { current: unknown }, expected: object): Promise<unknown> {
  return eventually(() => expect(result.current).toMatchObject(expected));
}
