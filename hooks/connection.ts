import { useEffect, useMemo, useState } from 'react';
import {
  createDialer,
  type ConnectionStatus,
  type Dialer,
  type DialerState,
  type Link,
} from './dialer';
import type { ReconnectOptions } from './reconnect';
import { toError } from './toError';
import { useLatest } from './useLatest';

export type { ConnectionStatus, ReconnectOptions };

export interface ConnectionOptions<Message> {
  /** Called for every message, even when several arrive between two renders. */
  onMessage?: (message: Message, event: MessageEvent) => void;
  /** Called each time the connection opens, reconnections included. */
  onOpen?: () => void;
  /** Called when the connection is lost and no further try is scheduled. */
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

/** Makes a single try, and returns a function that silences and closes it. */
type Connect<Source> = (
  link: Link<Source>,
  receive: (event: MessageEvent) => void,
) => () => void;

interface State<Message, Source> extends DialerState<Source> {
  lastMessage?: Message;
}

/** Keeps one connection alive for each `key`, and renders what happens to it. */
export function useConnection<Message, Source>(
  key: string | null,
  connect: Connect<Source>,
  options: ConnectionOptions<Message>,
): Connection<Message> & Pick<DialerState<Source>, 'source' | 'closeCode'> {
  const latest = useLatest({ ...options, connect, key });
  // Each report names its sender, so a new key needs no reset during render.
  const [report, setReport] = useState<{
    from: object;
    state: State<Message, Source>;
  }>();

  const dialer = useMemo(
    () => (key === null ? null : createSession(key, latest, setReport)),
    [key, latest],
  );
  useEffect(() => dialer?.start(), [dialer]);

  const current = useLatest(dialer);
  const actions = useMemo(
    () => ({
      close: () => current.current?.close(),
      open: () => current.current?.open(),
    }),
    [current],
  );

  const {
    status,
    source,
    lastMessage,
    error,
    closeCode,
  }: State<Message, Source> =
    report?.from === dialer
      ? report.state
      : { status: dialer ? 'connecting' : 'idle' };
  return { status, source, lastMessage, error, closeCode, ...actions };
}

/** A dialer for one key, which also parses that key's messages. */
function createSession<Message, Source>(
  key: string,
  latest: {
    readonly current: ConnectionOptions<Message> & {
      connect: Connect<Source>;
      key: string | null;
    };
  },
  report: (report: { from: object; state: State<Message, Source> }) => void,
): Dialer {
  let state: State<Message, Source> = { status: 'connecting' };
  // A new key is committed a moment before the old connection is closed.
  const replaced = (): boolean => latest.current.key !== key;

  function set(next: State<Message, Source>): void {
    state = next;
    report({ from: dialer, state });
  }

  function receive(event: MessageEvent): void {
    if (replaced()) return;
    const { parse = decode<Message>, onMessage } = latest.current;
    let lastMessage: Message;
    try {
      lastMessage = parse(event.data);
    } catch (thrown) {
      return set({ ...state, error: toError(thrown) });
    }
    set({ ...state, lastMessage, error: undefined });
    onMessage?.(lastMessage, event);
  }

  const dialer = createDialer<Source>(() => {
    if (replaced()) return undefined;
    return {
      ...latest.current,
      connect: (link) => latest.current.connect(link, receive),
      onChange: (next) => set({ ...next, lastMessage: state.lastMessage }),
    };
  });
  return dialer;
}

function decode<Message>(data: unknown): Message {
  try {
    return typeof data === 'string' ? JSON.parse(data) : (data as Message);
  } catch {
    return data as Message;
  }
}
