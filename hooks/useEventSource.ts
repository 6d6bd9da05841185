import {
  useConnection,
  type Connection,
  type ConnectionOptions,
  type Link,
  type ReconnectOptions,
} from './connection';

export interface UseEventSourceOptions<
  Message,
> extends ConnectionOptions<Message> {
  /** The named events to receive, besides unnamed ones. Changing them opens a new stream. @defaultValue [] */
  events?: readonly string[];
  /** Sends cookies to another origin. @defaultValue false */
  withCredentials?: boolean;
  /** Whether to start a new stream when the browser gives up, as after a 502, or `{ attempts, delay, maxDelay }`. @defaultValue false */
  reconnect?: boolean | ReconnectOptions;
}

export type UseEventSourceResult<Message> = Connection<Message>;

/**
 * Listens to a stream of server-sent events.
 *
 * @param url The stream's address. Pass `null` to stay idle.
 * @param options Which events to receive, and what to do with them.
 *
 * @example
 * const { lastMessage } = useEventSource<Progress>('/api/export', {
 *   events: ['progress'],
 * });
 */
export function useEventSource<Message = unknown>(
  url: string | null,
  options: UseEventSourceOptions<Message> = {},
): UseEventSourceResult<Message> {
  const { events = [], withCredentials = false, ...rest } = options;
  const types = [...new Set(['message', ...events])].sort();
  const key =
    url === null ? null : JSON.stringify([url, types, withCredentials]);

  function connect(link: Link<EventSource>): () => void {
    const source = new EventSource(url ?? '', { withCredentials });

    // A server may name its own events "open" or "error". Those carry data.
    const receive = (event: MessageEvent): void => {
      if ('data' in event) link.received(event);
    };
    types.forEach((type) => source.addEventListener(type, receive));
    source.onopen = (event) => {
      if (!('data' in event)) link.opened(source);
    };
    source.onerror = () => {
      // After a drop the browser reconnects by itself, and tells the server
      // the last event that it saw. Replacing the stream would lose that.
      if (source.readyState === EventSource.CONNECTING) link.interrupted();
      if (source.readyState === EventSource.CLOSED) {
        link.ended(new Error(`${url} did not answer with an event stream.`));
      }
    };

    return () => {
      types.forEach((type) => source.removeEventListener(type, receive));
      source.onopen = source.onerror = null;
      source.close();
    };
  }

  const { status, lastMessage, error, close, open } = useConnection(
    key,
    connect,
    rest,
  );
  return { status, lastMessage, error, close, open };
}
