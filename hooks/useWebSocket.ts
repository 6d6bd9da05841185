import { useCallback, useEffect, useRef } from 'react';
import {
  useConnection,
  type Connection,
  type ConnectionOptions,
  type ConnectionStatus,
  type ReconnectOptions,
} from './connection';
import type { Ending, Link } from './dialer';
import {
  createHeartbeat,
  type Heartbeat,
  type HeartbeatOptions,
} from './heartbeat';
import { encode, useOutbox } from './outbox';
import { useUnmounted } from './unmounted';
import { useLatest } from './useLatest';

export type { ConnectionStatus, HeartbeatOptions, ReconnectOptions };

export interface UseWebSocketOptions<
  Message,
> extends ConnectionOptions<Message> {
  /** Whether to reconnect after a drop, or `{ attempts, delay, maxDelay, whenOnline }`. @defaultValue true */
  reconnect?: boolean | ReconnectOptions;
  /** Whether to ping the server, or `{ interval, message, reply, timeout }`. @defaultValue false */
  heartbeat?: boolean | HeartbeatOptions;
  /** The subprotocols to offer. Changing them opens a new socket. */
  protocols?: string | string[];
  /** The close codes that are never retried: a list, or a function that says so. It replaces the default. @defaultValue [1000] */
  finalCodes?: readonly number[] | ((code: number) => boolean);
  /** Called when the server or the network closes a socket, with its `code` and `reason`. */
  onClose?: (event: CloseEvent) => void;
}

export interface UseWebSocketResult<Message> extends Connection<Message> {
  /** Sends now, or once open. Text and binary go as they are, the rest as JSON. Returns `false` if idle, unmounted or 100 are waiting. */
  send: (message: unknown) => boolean;
  /** The socket, while it is open. */
  socket: WebSocket | null;
  /** The code with which the server or the network closed the last socket. Cleared by `open`, `close` and the next socket that opens. */
  closeCode: number | undefined;
}

const NORMAL_CLOSURE = 1000;

/**
 * Keeps a WebSocket open, reconnecting with backoff when it drops.
 *
 * @param url Where to connect. Pass `null` or `''` to stay idle.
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
  const { protocols, heartbeat, reconnect = true } = options;
  const key = url ? JSON.stringify([url, protocols]) : null;
  const outbox = useOutbox(key);
  const latest = useLatest({ ...options, outbox });
  const pulse = useRef<Heartbeat>(undefined);

  function connect(
    link: Link<WebSocket>,
    receive: (event: MessageEvent) => void,
  ): () => void {
    const socket = new WebSocket(url ?? '', protocols);
    const beat = createHeartbeat(socket, (error) => link.ended({ error }));
    pulse.current = beat;
    outbox?.attach(socket);

    socket.onopen = () => {
      beat.restart(latest.current.heartbeat);
      // First, so that a login sent from onOpen goes ahead of the queue.
      link.opened(socket);
      outbox?.flush();
    };
    socket.onmessage = (event) => {
      if (!beat.heard(event.data)) receive(event);
    };
    socket.onclose = (event) => {
      const { finalCodes, onClose, outbox: current } = latest.current;
      // A new URL is committed a moment before this socket is closed.
      if (current?.key !== key) return;
      link.ended(toEnding(event, finalCodes));
      onClose?.(event);
    };

    return () => {
      beat.stop();
      // Closing takes a round trip, and events keep coming until it is done.
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close(NORMAL_CLOSURE);
    };
  }

  const { source, closeCode, ...connection } = useConnection(key, connect, {
    ...options,
    reconnect,
  });

  // As text, so that inline settings don't put off the next ping.
  const heartbeatKey = JSON.stringify(heartbeat);
  useEffect(
    () => pulse.current?.restart(latest.current.heartbeat),
    [heartbeatKey, latest],
  );

  const unmounted = useUnmounted();
  const send = useCallback(
    (message: unknown) => {
      const { outbox } = latest.current;
      if (!outbox) return false;
      const payload = encode(message);
      if (outbox.sendNow(payload)) return true;
      return !unmounted.current && outbox.keep(payload);
    },
    [latest, unmounted],
  );

  return { ...connection, send, socket: source ?? null, closeCode };
}

function toEnding(
  { code, reason }: CloseEvent,
  finalCodes: UseWebSocketOptions<unknown>['finalCodes'] = [NORMAL_CLOSURE],
): Ending {
  const final =
    typeof finalCodes === 'function'
      ? finalCodes(code)
      : finalCodes.includes(code);
  if (final && code === NORMAL_CLOSURE) return { closeCode: code };
  const why = reason ? `${code}: ${reason}` : code;
  const error = new Error(`The socket closed with code ${why}`);
  return { closeCode: code, error, final };
}
