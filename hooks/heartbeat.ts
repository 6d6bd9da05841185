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
  /** Starts again with these settings, if the socket is open. */
  restart: (options: boolean | HeartbeatOptions | undefined) => void;
  /** Notes a sign of life, and says whether `data` was only a ping's answer. */
  heard: (data: unknown) => boolean;
  stop: () => void;
}

/** Pings an open socket, and calls `onSilence` when nothing comes back. */
export function createHeartbeat(
  socket: WebSocket,
  onSilence: (error: Error) => void,
): Heartbeat {
  let pings: ReturnType<typeof setInterval> | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let answer: string | undefined;

  function stop(): void {
    clearInterval(pings);
    clearTimeout(deadline);
    deadline = answer = undefined;
  }

  function restart(options: boolean | HeartbeatOptions | undefined): void {
    stop();
    if (!options || socket.readyState !== WebSocket.OPEN) return;
    const {
      interval = 30_000,
      message = 'ping',
      reply = 'pong',
      timeout = 10_000,
    } = options === true ? {} : options;
    answer = reply;

    pings = setInterval(() => {
      if (socket.readyState === WebSocket.OPEN) socket.send(message);
      if (timeout === null) return;
      // A later ping must not push back the deadline of an unanswered one.
      deadline ??= setTimeout(() => {
        onSilence(new Error(`No answer to a ping within ${timeout} ms.`));
      }, timeout);
    }, interval);
  }

  function heard(data: unknown): boolean {
    clearTimeout(deadline);
    deadline = undefined;
    return data === answer;
  }

  return { restart, heard, stop };
}
