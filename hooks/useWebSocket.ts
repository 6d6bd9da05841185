import { useCallback, useEffect, useInsertionEffect, useRef } from 'react';
import {
  useConnection,
  type Connection,
  type ConnectionOptions,
  type ConnectionStatus,
  type Link,
  type ReconnectOptions,
} from './connection';
import {
  startHeartbeat,
  type Heartbeat,
  type HeartbeatOptions,
} from './heartbeat';
import { useLatest } from './useLatest';

export type { ConnectionStatus, HeartbeatOptions, ReconnectOptions };

export interface UseWebSocketOptions<
  Message,
> extends ConnectionOptions<Message> {
  /** Whether to reconnect after a drop, or `{ attempts, delay, maxDelay }`. @defaultValue true */
  reconnect?: boolean | ReconnectOptions;
  /** Whether to ping the server, or `{ interval, message, reply, timeout }`. @defaultValue false */
  heartbeat?: boolean | HeartbeatOptions;
  /** The subprotocols to offer. Changing them opens a new socket. */
  protocols?: string | string[];
}

export interface UseWebSocketResult<Message> extends Connection<Message> {
  /** Sends now, or once open. Text and binary go as they are, the rest as JSON. Returns `false` if idle, unmounted or 100 are waiting. */
  send: (message: unknown) => boolean;
  /** The socket, while it is open. */
  socket: WebSocket | null;
}

type Payload = Parameters<WebSocket['send']>[0];

interface LiveSocket {
  key: string | null;
  socket: WebSocket;
  restartHeartbeat: () => void;
}

const MAX_WAITING = 100;
const NORMAL_CLOSURE = 1000;

/**
 * Keeps a WebSocket open, reconnecting with backoff when it drops.
 *
 * @param url Where to connect. Pass `null` to stay idle.
 * @param options What to do with messages, and how to stay connected.
 *
 * @example
 * const { status, send } = useWebSocket<Chat>('wss://example.com/chat', {
 *   onMessage: (message) => setMessages((all) => [...all, message]),
 * });
 */
export function useWebSocket<Message = unknown>(
  url: string | null,
  options: UseWebSocketOptions<Message> = {},
): UseWebSocketResult<Message> {
  const { protocols, heartbeat, reconnect = true, ...handlers } = options;
  const key = url === null ? null : JSON.stringify([url, protocols]);
  const latest = useLatest({ key, heartbeat });

  // Both carry their key, so that nothing meant for one URL reaches another.
  const live = useRef<LiveSocket>(undefined);
  const waiting = useRef<{ key: string; payload: Payload }[]>([]);

  function connect(link: Link<WebSocket>): () => void {
    const socket = new WebSocket(url ?? '', protocols);
    let pulse: Heartbeat | undefined;
    live.current = { key, socket, restartHeartbeat };

    function restartHeartbeat(): void {
      pulse?.stop();
      pulse = undefined;
      const { heartbeat } = latest.current;
      if (!heartbeat || socket.readyState !== WebSocket.OPEN) return;
      const settings = heartbeat === true ? {} : heartbeat;
      pulse = startHeartbeat(socket, settings, link.ended);
    }

    socket.onopen = () => {
      restartHeartbeat();
      // First, so that a login sent from onOpen goes ahead of the queue.
      link.opened(socket);
      if (socket.readyState !== WebSocket.OPEN) return;
      const due = waiting.current.filter((item) => item.key === key);
      waiting.current = waiting.current.filter((item) => item.key !== key);
      due.forEach(({ payload }) => socket.send(payload));
    };
    socket.onmessage = (event) => {
      if (!pulse?.heard(event.data)) link.received(event);
    };
    socket.onclose = ({ code, reason }) => {
      if (code === NORMAL_CLOSURE) return link.ended();
      const why = reason ? `${code}: ${reason}` : code;
      link.ended(new Error(`The socket closed with code ${why}`));
    };

    return () => {
      pulse?.stop();
      // Closing takes a round trip, and events keep coming until it is done.
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close(NORMAL_CLOSURE);
    };
  }

  const { source, ...connection } = useConnection(key, connect, {
    ...handlers,
    reconnect,
  });

  // As text, so that inline settings don't put off the next ping.
  const heartbeatKey = JSON.stringify(heartbeat);
  useEffect(() => live.current?.restartHeartbeat(), [heartbeatKey]);

  useEffect(
    () => () => {
      waiting.current = waiting.current.filter((item) => item.key !== key);
    },
    [key],
  );

  // An insertion effect, as StrictMode's extra cleanup leaves those alone.
  const unmounted = useRef(false);
  useInsertionEffect(() => {
    unmounted.current = false;
    return () => {
      unmounted.current = true;
    };
  }, []);

  const send = useCallback(
    (message: unknown) => {
      const { key } = latest.current;
      if (key === null) return false;
      const payload = encode(message);
      const socket = live.current?.key === key ? live.current.socket : null;
      if (socket?.readyState === WebSocket.OPEN) socket.send(payload);
      else if (unmounted.current) return false;
      else if (waiting.current.length >= MAX_WAITING) return false;
      else waiting.current.push({ key, payload });
      return true;
    },
    [latest],
  );

  return { ...connection, send, socket: source ?? null };
}

function encode(message: unknown): Payload {
  const isBinary =
    message instanceof Blob ||
    message instanceof ArrayBuffer ||
    ArrayBuffer.isView(message);
  if (isBinary || typeof message === 'string') return message as Payload;
  return JSON.stringify(message);
}
