import { useState } from 'react';
import * as hooks from 'hookbook';
import type { Call } from './server';

/** How the property test drives one hook. To cover another, add it to `subjects`. */
export interface Subject {
  /** Calls the hook with a URL that ends in the argument, and says what it shows. */
  use: (url: string) => View;
  /** What the hook gets its data from. The default is `request`. */
  kind?: Call['kind'];
  /** The most calls that one step may cause. The default is 1. */
  callsPerStep?: number;
  /** `action`: only an action makes a call. `effect`: showing the hook again may make one. */
  startedBy?: 'action' | 'effect';
}

export interface View {
  /** The text of the newest answer on screen. */
  text: string | undefined;
  /** Whether it says that a call is under way. */
  busy: boolean;
  error?: Error;
  /** It was closed on purpose, so it owes no answer. */
  closed?: boolean;
  /** Must lead to a new call. */
  again?: () => unknown;
  /** Any other actions. */
  others?: (() => unknown)[];
}

const get = async (url: string, signal?: AbortSignal): Promise<string> =>
  JSON.parse(await (await fetch(url, { signal })).text());

const viewOf = ({ data, loading, error }) => ({ text: data, busy: loading, error });
const cache = hooks.createCacheClient();
const cacheActions = ({ refresh, mutate }, url) => [
  refresh,
  () =>
    mutate(
      (text) => text,
      () => Promise.resolve(),
    ),
  () =>
    mutate(
      () => 'never saved',
      () => Promise.reject(new Error('Refused')),
    ),
  () => cache.invalidate(url),
  cache.clearAll,
];

const connectionView = ({ lastMessage, status, error, close, open }) => ({
  text: lastMessage,
  busy: status === 'connecting',
  error,
  closed: status === 'closed' && !error,
  again: () => [close(), open()],
  others: [close, open],
});

export const subjects: Record<string, Subject> = {
  useAbortableEffect: {
    startedBy: 'effect',
    use(url) {
      const [last, setLast] = useState({});
      hooks.useAbortableEffect(
        async (signal) => {
          setLast({});
          const outcome = await get(url, signal).then(
            (text) => ({ text }),
            (error) => ({ error }),
          );
          signal.throwIfAborted();
          setLast({ url, ...outcome });
        },
        [url],
      );
      return last.url === url
        ? { error: undefined, ...last, busy: false }
        : { text: undefined, busy: true };
    },
  },
  useAsync: {
    use(url) {
      const result = hooks.useAsync((signal) => get(url, signal), [url]);
      return { ...viewOf(result), again: result.reload };
    },
  },
  useAsyncCallback: {
    startedBy: 'action',
    use(url) {
      const result = hooks.useAsyncCallback(() => get(url));
      return { ...viewOf(result), again: result.run };
    },
  },
  useCache: {
    use(url) {
      const result = hooks.useCache(url, (signal) => get(url, signal));
      return { ...viewOf(result), again: result.invalidate, others: cacheActions(result, url) };
    },
    // A failure is not cached, so showing loads again.
    startedBy: 'effect',
  },
  useCachedFetch: {
    use(url) {
      const result = hooks.useCachedFetch(url, { headers: {} });
      return { ...viewOf(result), again: result.refetch, others: cacheActions(result, url) };
    },
    startedBy: 'effect',
  },
  useEventSource: {
    kind: 'connection',
    startedBy: 'effect',
    use: (url) => connectionView(hooks.useEventSource(url, { reconnect: false })),
  },
  useFetch: {
    use(url) {
      const result = hooks.useFetch(url, { headers: {} });
      return { ...viewOf(result), again: result.refetch };
    },
  },
  useInfiniteScroll: {
    use(url) {
      const { items, loading, error, reload, loadMore, updateItems } = hooks.useInfiniteScroll(
        async (page, signal) => ({
          items: [{ page, text: await get(url, signal) }],
          hasMore: true,
        }),
        { deps: [url] },
      );
      if (items.some(({ page }, index) => page !== index + 1)) {
        throw new Error(`Pages are missing or repeated: ${JSON.stringify(items)}`);
      }
      const copy = () => updateItems((items) => items.map((item) => ({ ...item })));
      return {
        text: items.at(-1)?.text,
        busy: loading,
        error,
        again: reload,
        others: [loadMore, copy],
      };
    },
  },
  usePaginatedFetch: {
    use(url) {
      const { items, loading, error, refetch, next, previous } = hooks.usePaginatedFetch(
        ({ page }) => `${url}?page=${page}`,
        { parse: async (response) => ({ items: [JSON.parse(await response.text())], total: 99 }) },
      );
      return { text: items[0], busy: loading, error, again: refetch, others: [next, previous] };
    },
  },
  useRealtimeFetch: {
    // A request, a socket, and another request when the socket opens.
    callsPerStep: 3,
    startedBy: 'effect',
    use(url) {
      const result = hooks.useRealtimeFetch(url, url, {
        merge: (text) => text,
        socket: { reconnect: false },
      });
      return { ...viewOf(result), again: result.refetch, others: [result.close, result.open] };
    },
  },
  useWebSocket: {
    kind: 'connection',
    startedBy: 'effect',
    use: (url) => connectionView(hooks.useWebSocket(url, { reconnect: false })),
  },
};
