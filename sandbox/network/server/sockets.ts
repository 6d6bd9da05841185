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
) => SocketPeer | null;

export function withHeartbeat(endpoint: SocketEndpoint): SocketEndpoint {
  return (send, query) => {
    const peer = endpoint(send, query);
    if (!peer) return null;
    return { ...peer, receive: (data) => (data === 'ping' ? send('pong') : peer.receive(data)) };
  };
}
