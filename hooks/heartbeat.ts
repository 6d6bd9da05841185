export interface HeartbeatOptions {
  /** The time between pings. @defaultValue 30000 */
  interval?: number;
  /** The text to send. @defaultValue 'ping' */
  message?: string;
  /** The server's answer, which is kept from `onMessage`. @defaultValue 'pong' */
  reply?: string;
  /** How long the server may stay silent after a ping. `null` waits for ever. @defaultValue 10000 */
  timeout?: number | null;
}

export interface Heartbeat {
  /** Notes a sign of life, and says whether `data` was only a ping's answer. */
  heard: (data: unknown) => boolean;
  stop: () => void;
}

/** Pings an open socket, and calls `onSilence` when nothing comes back. */
export function startHeartbeat(
  socket: WebSocket,
  options: HeartbeatOptions,
  onSilence: (error: Error) => void,
): Heartbeat {
  const {
    interval = 30_000,
    message = 'ping',
    reply = 'pong',
    timeout = 10_000,
  } = options;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  const pings = setInterval(() => {
    if (socket.readyState === WebSocket.OPEN) socket.send(message);
    if (timeout === null) return;
    // A later ping must not push back the deadline of an unanswered one.
    deadline ??= setTimeout(() => {
      onSilence(new Error(`No answer to a ping within ${timeout} ms.`));
    }, timeout);
  }, interval);

  return {
    heard(data) {
      clearTimeout(deadline);
      deadline = undefined;
      return data === reply;
    },
    stop() {
      clearInterval(pings);
      clearTimeout(deadline);
    },
  };
}
