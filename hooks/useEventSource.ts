import { useState } from 'react';
import {
  useConnection,
  type Connection,
  type ConnectionOptions,
  type ReconnectOptions,
} from './connection';
import type { Link } from './dialer';
import { createReplayFilter } from './replayFilter';
import { askForStatus } from './streamEnd';

export interface UseEventSourceOptions<
  Message,
> extends ConnectionOptions<Message> {
  /** The named events to receive, besides unnamed ones. Changing them opens a new stream. @defaultValue [] */
  events?: readonly string[];
  /** Sends cookies to another origin. @defaultValue false */
  withCredentials?: boolean;
  /** Whether to start a new stream when the browser gives up, as after a 502, or `{ attempts, delay, maxDelay, whenOnline }`. @defaultValue false */
  reconnect?: boolean | ReconnectOptions;
}

export type UseEventSourceResult<Message> = Connection<Message>;

/**
 * Listens to a stream of server-sent events.
 *
 * @param url The stream's address. Pass `null` or `''` to stay idle.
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
  const key = url ? JSON.stringify([url, types, withCredentials]) : null;
  const [replays] = useState(createReplayFilter);

  function connect(
    link: Link<EventSource>,
    receive: (event: MessageEvent) => void,
  ): () => void {
    const source = new EventSource(url ?? '', { withCredentials });
    const isReplay = replays.nextStream(link.resuming);
    let wasOpen = false;
    let lastEventId = '';
    let brought: 'nothing' | 'replays' | 'news' = 'nothing';
    let stopAsking: (() => void) | undefined;

    // A server may name its own events "open" or "error". Those carry data.
    function listener(event: MessageEvent): void {
      if (!('data' in event)) return;
      lastEventId = event.lastEventId;
      if (!isReplay(event)) {
        brought = 'news';
        receive(event);
      } else if (brought === 'nothing') brought = 'replays';
    }
    types.forEach((type) => source.addEventListener(type, listener));
    source.onopen = (event) => {
      if ('data' in event) return;
      wasOpen = true;
      link.opened(source);
    };
    source.onerror = () => {
      // After a drop the browser reconnects by itself, and tells the server
      // the last event that it saw. Replacing the stream would lose that.
      if (source.readyState === EventSource.CONNECTING) link.interrupted();
      if (source.readyState === EventSource.CLOSED) onRefused();
    };

    function onRefused(): void {
      if (!wasOpen) {
        const error = new Error(`${url} did not answer with an event stream.`);
        return link.ended({ error });
      }
      link.interrupted();
      const stream = { lastEventId, withCredentials };
      stopAsking = askForStatus(url ?? '', stream, (status) => {
        // Unless the server is down, a third stream would be the same again.
        const final = brought === 'replays' && status < 500;
        if (status === 204 || (final && status < 400)) return link.ended({});
        const error = new Error(`${url} stopped, and could not be resumed.`);
        link.ended({ error, final });
      });
    }

    return () => {
      stopAsking?.();
      types.forEach((type) => source.removeEventListener(type, listener));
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
