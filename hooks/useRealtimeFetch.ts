import { useCallback } from 'react';
import { useKeyedState } from './keyedState';
import { requestKey, type RequestOptions } from './request';
import { useFetch, type UseFetchResult } from './useFetch';
import {
  useWebSocket,
  type ConnectionStatus,
  type UseWebSocketOptions,
} from './useWebSocket';

export interface UseRealtimeFetchOptions<T, Message> extends RequestOptions<T> {
  /** Returns the data with one message applied. It must be pure, and safe to apply to data that already includes the message. */
  merge: (data: T, message: Message) => T;
  /** Options for `useWebSocket`. */
  socket?: UseWebSocketOptions<Message>;
}

export interface UseRealtimeFetchResult<T> extends UseFetchResult<T> {
  /** The fetched data, with every later message merged in. */
  data: T | undefined;
  /** The socket's status. The data is live only while it is `open`. */
  status: ConnectionStatus;
  /** Sends a message over the socket, as in `useWebSocket`. */
  send: (message: unknown) => boolean;
  /** Stops the live updates. */
  close: () => void;
  /** Resumes the live updates, and fetches what was missed. */
  open: () => void;
}

interface Live<T, Message> {
  data?: T;
  /** Messages that the response on its way may be too old to include. */
  backlog: Message[];
}

/**
 * Fetches data, then keeps it up to date with messages from a WebSocket.
 *
 * @param url What to fetch. Pass `null` to stay idle, with no socket.
 * @param socketUrl Where the updates come from. Pass `null` to go without.
 * @param options `merge`, anything that `fetch` takes, and the options below.
 *
 * @example
 * const { data } = useRealtimeFetch('/api/prices', 'wss://example.com/ticks', {
 *   merge: (prices: Prices, tick: Tick) => ({ ...prices, [tick.id]: tick }),
 * });
 */
export function useRealtimeFetch<T, Message = unknown>(
  url: string | null,
  socketUrl: string | null,
  options: UseRealtimeFetchOptions<T, Message>,
): UseRealtimeFetchResult<T> {
  const { merge, socket, ...init } = options;
  const { data, error, loading, refetch: fetchAgain } = useFetch(url, init);

  // Starts afresh whenever a request begins or ends. One can end and the next
  // begin in a single render, and then only `data` shows it.
  const [live, update] = useKeyedState<Live<T, Message>>(
    [url === null ? null : requestKey(url, init), loading, data],
    (previous = { backlog: [] }) => {
      if (data === undefined) return { backlog: [] };
      if (loading || error) return { data: previous.data ?? data, backlog: [] };
      const merged = previous.backlog.reduce<T>(
        (all, m) => merge(all, m),
        data,
      );
      return { data: merged, backlog: [] };
    },
  );

  const refetch = useCallback(() => {
    update(({ data }) => ({ data, backlog: [] }));
    fetchAgain();
  }, [update, fetchAgain]);

  const { status, send, close, open } = useWebSocket<Message>(
    url === null ? null : socketUrl,
    {
      ...socket,
      onOpen() {
        // Whatever changed while the socket was not open was never sent to us.
        refetch();
        socket?.onOpen?.();
      },
      onMessage(message, event) {
        update(({ data, backlog }) => ({
          data: data === undefined ? data : merge(data, message),
          backlog: loading ? [...backlog, message] : backlog,
        }));
        socket?.onMessage?.(message, event);
      },
    },
  );

  return {
    data: live.data,
    error,
    loading,
    refetch,
    status,
    send,
    close,
    open,
  };
}
