import { useRef } from 'react';
import * as hooks from 'hookbook';
import { entry, type Entry } from './entry';

const ROWS = [{ name: 'Oak' }, { name: 'Ash' }, { name: 'Elm' }];
const SOCKET = 'ws://127.0.0.1/feed';
const ignore = () => {};
const never = () => new Promise<never>(ignore);
const load = async (signal: AbortSignal) => (await fetch('/rows', { signal })).text();

const cacheClient = hooks.createCacheClient();
const [SafeProvider, useSafeValue] = hooks.createSafeContext<string>('Theme');
const [TotalProvider, useTotal, useAdd] = hooks.createReducerContext(
  (total: number, amount: number) => total + amount,
  0,
);
const useLoggedCounter = hooks.withLogging(hooks.useCounter, { log: ignore });
const useTimedCounter = hooks.withTiming(hooks.useCounter, ignore);

const widthSource = {
  subscribe(onChange: () => void) {
    window.addEventListener('resize', onChange);
    return () => window.removeEventListener('resize', onChange);
  },
  getSnapshot: () => window.innerWidth,
  getServerSnapshot: () => 0,
};

/** One entry for each export of the package. */
export const cases: Record<string, Entry> = {
  createCacheClient: entry({
    use: ({ id, n }) => {
      const { data, loading } = hooks.useCache(`${id}/${n}`, (signal) => load(signal));
      return { data, loading, ...cacheClient };
    },
    exercise: ({ invalidatePrefix }) => void invalidatePrefix(''),
    holds: ['request'],
  }),
  createReducerContext: entry({
    use: () => [useTotal(), useAdd()] as const,
    exercise: ([, add]) => add(2),
    wrapper: TotalProvider,
  }),
  createSafeContext: entry({
    use: () => useSafeValue(),
    wrapper: ({ children }) => <SafeProvider value="dark">{children}</SafeProvider>,
  }),
  useAbortableEffect: entry({
    use: ({ n }) =>
      hooks.useAbortableEffect(async (signal) => void (await load(signal).catch(ignore)), [n]),
    holds: ['request'],
  }),
  useAsync: entry({
    use: ({ n }) => hooks.useAsync((signal) => load(signal), [n]),
    exercise: ({ reload }) => reload(),
    holds: ['request'],
  }),
  useAsyncCallback: entry({
    use: () => hooks.useAsyncCallback(async (word: string) => word.length, {}),
    exercise: ({ run }) => run('four'),
  }),
  useCache: entry({
    use: ({ id, n }) => hooks.useCache(`${id}/${n}`, (signal) => load(signal), { ttl: 500 }),
    exercise: ({ invalidate }) => invalidate(),
    holds: ['request'],
  }),
  useCachedFetch: entry({
    use: ({ id, n }) => hooks.useCachedFetch(`/${id}/${n}`, { pollInterval: 500, headers: {} }),
    exercise: ({ refetch }) => refetch(),
    holds: ['request', 'timer'],
  }),
  useClickOutside: entry({
    use: () => hooks.useClickOutside(useRef(null), () => {}),
    holds: ['listener'],
  }),
  useClipboard: entry({
    use: () => hooks.useClipboard({ resetAfter: 5000 }),
    exercise: ({ copy }) => copy('text'),
    holds: ['timer'],
  }),
  useCounter: entry({
    use: ({ n }) => hooks.useCounter(0, { min: n, max: 9 }),
    exercise: ({ increment }) => increment(),
  }),
  useCurrentTime: entry({ use: () => hooks.useCurrentTime(1000), holds: ['timer'] }),
  useDebounce: entry({
    use: ({ n }) => hooks.useDebounce(n, 300, { maxWait: 900 }),
    holds: ['timer'],
  }),
  useDebouncedCallback: entry({
    use: ({ n }) => hooks.useDebouncedCallback(() => n, 300 + n, { maxWait: 900 }),
    exercise: (debounced) => debounced(),
    holds: ['timer'],
  }),
  useDocumentTitle: entry({ use: ({ n }) => hooks.useDocumentTitle(`Inbox (${n})`) }),
  useElementSize: entry({
    use: () => hooks.useElementSize(),
    ref: ([ref]) => ref,
    holds: ['observer'],
  }),
  useEventListener: entry({
    use: ({ n }) => hooks.useEventListener('keydown', () => {}, undefined, { capture: n > 0 }),
    holds: ['listener'],
  }),
  useEventSource: entry({
    use: ({ n }) => hooks.useEventSource(`/events/${n}`, { events: ['tick'], reconnect: {} }),
    holds: ['socket', 'timer'],
  }),
  useFetch: entry({
    use: ({ n }) => hooks.useFetch(`/rows/${n}`, { pollInterval: 500, retries: 2, headers: {} }),
    exercise: ({ refetch }) => refetch(),
    holds: ['request', 'timer'],
  }),
  useFieldArray: entry({
    use: () => {
      const form = hooks.useForm({ initialValues: { trees: ['Oak'] }, onSubmit() {} });
      const { rows, ...actions } = hooks.useFieldArray(form, 'trees');
      return { names: rows.map(({ name }) => name), trees: form.values.trees, ...actions };
    },
    exercise: ({ append, move }) => {
      append('Ash');
      move(1, 0);
    },
  }),
  useForm: entry({
    use: () =>
      hooks.useForm({ initialValues: { name: '' }, validate: () => ({}), onSubmit: () => never() }),
    exercise: ({ setValue, handleSubmit }) => {
      setValue('name', 'Oak');
      void handleSubmit();
    },
    // They are called during render, and read that render's values.
    notActions: ['field', 'fileField', 'valueField'],
  }),
  useFormattedDate: entry({
    use: () => hooks.useFormattedDate(new Date(0), { dateStyle: 'long' }),
  }),
  useInfiniteScroll: entry({
    use: () =>
      hooks.useInfiniteScroll(async (page, signal) => ({
        items: [page, await load(signal)],
        hasMore: true,
      })),
    exercise: ({ loadMore }) => loadMore(),
    ref: ({ sentinelRef }) => sentinelRef,
    holds: ['request', 'observer'],
  }),
  useInput: entry({
    use: () => hooks.useInput(''),
    exercise: ({ set }) => set('Oak'),
    // React must call it again, to show each new value.
    notActions: ['fileProps.ref'],
  }),
  useIntersectionObserver: entry({
    use: ({ n }) => hooks.useIntersectionObserver({ threshold: [0, n] }),
    ref: ([ref]) => ref,
    holds: ['observer'],
  }),
  useInterval: entry({
    use: ({ n }) => hooks.useInterval(() => {}, 300 + n),
    holds: ['timer'],
  }),
  useLatest: entry({ use: ({ n }) => hooks.useLatest(n) }),
  useLocalStorage: entry({
    use: () => hooks.useLocalStorage('stored', 0, { onError() {} }),
    exercise: ([, set]) => set((count) => count + 1),
    holds: ['listener'],
  }),
  useMediaQuery: entry({
    use: ({ n }) => hooks.useMediaQuery(`(min-width: ${n}px)`, { serverValue: false }),
    holds: ['listener'],
  }),
  useObjectState: entry({
    use: () => hooks.useObjectState({ count: 0 }),
    exercise: ([, patch]) => patch(({ count }) => ({ count: count + 1 })),
  }),
  useOnlineStatus: entry({ use: () => hooks.useOnlineStatus(), holds: ['listener'] }),
  usePaginatedFetch: entry({
    use: () => hooks.usePaginatedFetch(({ page }) => `/rows/${page}`, { pageSize: 1 }),
    exercise: ({ next }) => next(),
    holds: ['request'],
  }),
  usePagination: entry({
    use: ({ n }) => hooks.usePagination({ total: 50 + n, pageSize: 10 }),
    exercise: ({ next }) => next(),
  }),
  usePrevious: entry({ use: ({ n }) => hooks.usePrevious(n) }),
  useRealtimeFetch: entry({
    use: () =>
      hooks.useRealtimeFetch<{ total: number }>('/rows', SOCKET, {
        merge: ({ total }) => ({ total: total + 1 }),
      }),
    exercise: ({ refetch }) => refetch(),
    holds: ['request', 'socket'],
  }),
  useSessionStorage: entry({
    use: () => hooks.useSessionStorage('stored', 0, { onError() {} }),
    exercise: ([, set]) => set((count) => count + 1),
    holds: ['listener'],
  }),
  useSorting: entry({
    use: () => hooks.useSorting([...ROWS], { locale: 'en' }),
    exercise: ({ toggleSort }) => toggleSort('name'),
  }),
  useSteps: entry({
    use: () => hooks.useSteps(['one', 'two', 'three'], { guards: { one: async () => true } }),
    exercise: ({ next }) => next(),
  }),
  useStopwatch: entry({
    use: () => hooks.useStopwatch({ interval: 100 }),
    exercise: ({ start }) => start(),
    holds: ['timer'],
  }),
  useSubscription: entry({
    use: () => hooks.useSubscription(widthSource, (width) => ({ wide: width > 600 })),
    holds: ['listener'],
  }),
  useTable: entry({
    use: () => hooks.useTable([...ROWS], { pageSize: 1, searchKeys: ['name'] }),
    exercise: ({ toggleSort, setQuery }) => {
      toggleSort('name');
      setQuery('a');
    },
  }),
  useThrottle: entry({ use: ({ n }) => hooks.useThrottle(n, 300), holds: ['timer'] }),
  useThrottledCallback: entry({
    use: ({ n }) => hooks.useThrottledCallback(() => n, 300, { trailing: true }),
    exercise: (throttled) => [throttled(), throttled()],
    holds: ['timer'],
  }),
  useTimeout: entry({
    use: ({ n }) => hooks.useTimeout(() => {}, 300 + n),
    exercise: ({ reset }) => reset(),
    holds: ['timer'],
  }),
  useToggle: entry({ use: () => hooks.useToggle(), exercise: ([, toggle]) => toggle() }),
  useUndoable: entry({
    use: () => hooks.useUndoable(0, { limit: 5 }),
    exercise: ([, set]) => set((count) => count + 1),
  }),
  useValidator: entry({
    use: ({ n }) => hooks.useValidator(n, [(_, { signal }) => load(signal)], { deps: [] }),
    holds: ['request'],
  }),
  useVirtualList: entry({
    use: () => hooks.useVirtualList([...ROWS], { itemHeight: 20 }),
    exercise: ({ scrollToIndex }) => scrollToIndex(2),
    ref: ({ containerRef }) => containerRef,
    holds: ['listener', 'observer'],
  }),
  useWebSocket: entry({
    use: ({ n }) => hooks.useWebSocket(`${SOCKET}/${n}`, { heartbeat: {}, onMessage() {} }),
    exercise: ({ send }) => send('hello'),
    holds: ['socket', 'timer'],
  }),
  useWindowSize: entry({ use: () => hooks.useWindowSize({}), holds: ['listener'] }),
  withLogging: entry({ use: () => useLoggedCounter(), exercise: ({ increment }) => increment() }),
  withTiming: entry({ use: () => useTimedCounter(), exercise: ({ increment }) => increment() }),
  // `npm run new` adds entries above this line.
};
