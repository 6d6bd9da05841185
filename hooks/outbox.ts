import { useEffect, useMemo } from 'react';
import { useMoment } from './moment';

export type Payload = Parameters<WebSocket['send']>[0];

export interface Outbox {
  /** The address that these messages are for. */
  key: string;
  /** Sends now if a socket is open, and says whether one was. */
  sendNow: (payload: Payload) => boolean;
  /** Keeps a message for later, and says whether there was room. */
  keep: (payload: Payload) => boolean;
  /** Names the socket to send through. */
  attach: (socket: WebSocket) => void;
  /** Sends what was kept, if the socket is open. */
  flush: () => void;
}

interface Waiting {
  payload: Payload;
  outlivedHiding?: boolean;
}

const MAX_WAITING = 100;

/** One outbox for each `key`, so nothing meant for one URL reaches another. */
export function useOutbox(key: string | null): Outbox | null {
  const now = useMoment();
  const outbox = useMemo(
    () => (key === null ? null : createOutbox(key, now)),
    [key, now],
  );
  useEffect(() => outbox?.start(), [outbox]);
  return outbox;
}

function createOutbox(
  key: string,
  now: () => object,
): Outbox & { start: () => () => void } {
  let socket: WebSocket | undefined;
  let waiting: Waiting[] = [];
  let stopped: { at: object; messages: Set<Waiting> } | undefined;

  function sendNow(payload: Payload): boolean {
    if (!socket || socket.readyState !== WebSocket.OPEN) return false;
    socket.send(payload);
    return true;
  }

  return {
    key,
    sendNow,
    keep(payload) {
      if (waiting.length >= MAX_WAITING) return false;
      waiting.push({ payload });
      return true;
    },
    attach(next) {
      socket = next;
    },
    flush() {
      waiting = waiting.filter(({ payload }) => !sendNow(payload));
    },
    start() {
      if (stopped?.at === now()) {
        // StrictMode runs the effects that sent these again, straight away.
        const { messages } = stopped;
        waiting = waiting.filter((m) => m.outlivedHiding || !messages.has(m));
      } else if (stopped) {
        waiting.forEach((m) => (m.outlivedHiding = true));
      }
      return () => {
        stopped = { at: now(), messages: new Set(waiting) };
      };
    },
  };
}

/** Text and binary go as they are, and the rest as JSON. */
export function encode(message: unknown): Payload {
  const isBinary =
    message instanceof Blob ||
    message instanceof ArrayBuffer ||
    ArrayBuffer.isView(message);
  if (isBinary || typeof message === 'string') return message as Payload;
  return JSON.stringify(message);
}
