import { after } from '../after';

export type SocketData = string | Blob;

/** The server's end of a socket. */
export interface SocketPeer {
  receive(data: SocketData): void;
  leave?(): void;
}

/** Accepts a connection, or refuses it by returning null. */
export type SocketEndpoint = (
  send: (data: SocketData) => void,
  query: URLSearchParams,
  close: (code: number, reason: string) => void,
) => SocketPeer | null;

export function withHeartbeat(endpoint: SocketEndpoint): SocketEndpoint {
  return (send, query, close) => {
    const peer = endpoint(send, query, close);
    if (!peer) return null;
    return { ...peer, receive: (data) => (data === 'ping' ? send('pong') : peer.receive(data)) };
  };
}

/** Checks the token a second after accepting, as a server that has to look it up would. */
export const membersOnly: SocketEndpoint = (send, query, close) => ({
  receive() {},
  leave: after(1000, () =>
    query.get('token') === 'fresh' ? send('Welcome back') : close(4001, 'Token expired'),
  ),
});
