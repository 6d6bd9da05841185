import { useEffect, useMemo, useRef } from 'react';
import { backoff } from './backoff';
import { useKeyedState } from './keyedState';
import { toError } from './toError';
import { useLatest } from './useLatest';

export type ConnectionStatus =
  'idle' | 'connecting' | 'open' | 'reconnecting' | 'closed';

export interface ReconnectOptions {
  /** How many times in a row to try before giving up. @defaultValue 10 */
  attempts?: number;
  /** The longest wait before the first try. It doubles each time. @defaultValue 1000 */
  delay?: number;
  /** Where the doubling stops. @defaultValue `30000`, or `delay` if that is longer */
  maxDelay?: number;
}

export interface ConnectionOptions<Message> {
  /** Called for every message, even when several arrive between two renders. */
  onMessage?: (message: Message, event: MessageEvent) => void;
  /** Called each time the connection opens, reconnections included. */
  onOpen?: () => void;
  /** Called when the connection is lost and will not be tried again. */
  onGiveUp?: () => void;
  /** Turns an event's data into a message. Throw to drop it. @defaultValue JSON if it parses, otherwise the data as it came */
  parse?: (data: MessageEvent['data']) => Message;
  /** Whether to reconnect, and how patiently. */
  reconnect?: boolean | ReconnectOptions;
}

export interface Connection<Message> {
  /** `idle`, `connecting`, `open`, `reconnecting` or `closed`. */
  status: ConnectionStatus;
  /** The latest message from this URL. */
  lastMessage: Message | undefined;
  /** Why the connection or the latest message failed. Cleared by the next success. */
  error: Error | undefined;
  /** Disconnects, and stays disconnected until `open` or a new URL. */
  close: () => void;
  /** Connects now, unless the connection is open or making its first try. */
  open: () => void;
}

/** How a socket or stream reports what happens to it. */
export interface Link<Source> {
  opened: (source: Source) => void;
  received: (event: MessageEvent) => void;
  /** It is down, but reconnecting by itself. */
  interrupted: () => void;
  /** It is over. Without an error it ended on purpose, and is left closed. */
  ended: (error?: Error) => void;
}

interface State<Message, Source> {
  /** Names one series of tries, or is null when none is wanted. */
  run: symbol | null;
  status: ConnectionStatus;
  source?: Source;
  lastMessage?: Message;
  error?: Error;
}

/** A server that accepts and then hangs up at once has not recovered. */
const STABLE_AFTER = 5000;

/**
 * Keeps one connection alive for each `key`. `connect` makes a single try, and
 * returns a function that silences and closes it.
 */
export function useConnection<Message, Source>(
  key: string | null,
  connect: (link: Link<Source>) => () => void,
  options: ConnectionOptions<Message>,
): Connection<Message> & { source: Source | undefined } {
  const [{ run, status, source, lastMessage, error }, update] = useKeyedState<
    State<Message, Source>
  >([key], () =>
    key === null
      ? { run: null, status: 'idle' }
      : { run: Symbol(), status: 'connecting' },
  );
  const latest = useLatest({ ...options, connect, run });
  const stop = useRef<() => void>(undefined);

  useEffect(() => {
    if (run === null) return;
    let failures = 0;
    let openedAt = Infinity;
    let disconnect: (() => void) | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    // A new key is committed a moment before this effect is cleaned up.
    const replaced = (): boolean => latest.current.run !== run;
    const set = (changes: Partial<State<Message, Source>>): void =>
      update((state) => (state.run === run ? { ...state, ...changes } : state));

    const link: Link<Source> = {
      opened(source) {
        if (replaced()) return;
        openedAt = Date.now();
        set({ status: 'open', source, error: undefined });
        latest.current.onOpen?.();
      },
      received(event) {
        if (replaced()) return;
        const { parse = decode<Message>, onMessage } = latest.current;
        let lastMessage: Message;
        try {
          lastMessage = parse(event.data);
        } catch (thrown) {
          return set({ error: toError(thrown) });
        }
        set({ lastMessage, error: undefined });
        onMessage?.(lastMessage, event);
      },
      interrupted: () => set({ status: 'reconnecting' }),
      ended(error) {
        hangUp();
        if (replaced()) return;
        if (Date.now() - openedAt >= STABLE_AFTER) failures = 0;
        const wait = error && nextWait(failures++, latest.current.reconnect);
        if (wait === undefined) return finish(error);
        set({ status: 'reconnecting', source: undefined, error });
        timer = setTimeout(dial, wait);
      },
    };

    function dial(): void {
      openedAt = Infinity;
      try {
        disconnect = latest.current.connect(link);
      } catch (thrown) {
        // A malformed URL will be just as malformed next time.
        finish(toError(thrown));
      }
    }
    function hangUp(): void {
      clearTimeout(timer);
      disconnect?.();
      disconnect = undefined;
    }
    function finish(error?: Error): void {
      set({ run: null, status: 'closed', source: undefined, error });
      if (error) latest.current.onGiveUp?.();
    }

    stop.current = hangUp;
    dial();
    return () => {
      hangUp();
      set({ status: 'connecting', source: undefined });
    };
  }, [run, latest, update]);

  const actions = useMemo(
    () => ({
      close(): void {
        // At once, so that no message slips in before the next render.
        stop.current?.();
        update((state) =>
          state.run === null
            ? state
            : { run: null, status: 'closed', lastMessage: state.lastMessage },
        );
      },
      open(): void {
        const run = Symbol();
        update((state) =>
          state.status === 'closed' || state.status === 'reconnecting'
            ? { run, status: 'connecting', lastMessage: state.lastMessage }
            : state,
        );
      },
    }),
    [update],
  );

  return { status, source, lastMessage, error, ...actions };
}

/** How long to wait before the next try, or `undefined` to give up. */
function nextWait(
  failures: number,
  reconnect: boolean | ReconnectOptions = false,
): number | undefined {
  if (reconnect === false) return undefined;
  const {
    attempts = 10,
    delay = 1000,
    maxDelay,
  } = reconnect === true ? {} : reconnect;
  return failures < attempts ? backoff(failures, delay, maxDelay) : undefined;
}

function decode<Message>(data: unknown): Message {
  try {
    return typeof data === 'string' ? JSON.parse(data) : (data as Message);
  } catch {
    return data as Message;
  }
}
