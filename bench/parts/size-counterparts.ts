export const LIBRARIES = ['usehooks-ts', 'ahooks', '@mantine/hooks'];

interface Counterparts {
  /** The hook's nearest counterpart in each of those libraries, in their order. */
  names: (string | null)[];
  /** What ours does that the smallest of them doesn't, in under 60 characters. */
  extra?: string;
}

export const COUNTERPARTS: Record<string, Counterparts> = {
  useCounter: {
    names: ['useCounter', 'useCounter', 'useCounter'],
    extra: 'Clamps when limits move; no noise in decimal steps',
  },
  useToggle: { names: ['useToggle', 'useBoolean', 'useDisclosure'] },
  usePrevious: {
    names: [null, 'usePrevious', 'usePrevious'],
    extra: 'Keeps its answer through unrelated renders',
  },
  useLatest: {
    names: [null, 'useLatest', null],
    extra: 'Never holds a value from an abandoned render',
  },
  useObjectState: {
    names: [null, 'useSetState', 'useSetState'],
    extra: '`reset`; keeps the object when no field changes',
  },
  useUndoable: {
    names: [null, 'useHistoryTravel', 'useStateHistory'],
    extra: 'Limits the history; updaters; skips unchanged values',
  },
  useLocalStorage: { names: ['useLocalStorage', 'useLocalStorageState', 'useLocalStorage'] },
  useSessionStorage: {
    names: ['useSessionStorage', 'useSessionStorageState', 'useSessionStorage'],
  },
  useDebounce: {
    names: ['useDebounceValue', 'useDebounce', 'useDebouncedValue'],
    extra: '`maxWait`; a `null` delay holds the value',
  },
  useDebouncedCallback: {
    names: ['useDebounceCallback', 'useDebounceFn', 'useDebouncedCallback'],
    extra: 'Keeps a waiting call while Activity hides it',
  },
  useThrottle: {
    names: [null, 'useThrottle', 'useThrottledValue'],
    extra: 'A `null` interval holds the value',
  },
  useThrottledCallback: {
    names: [null, 'useThrottleFn', 'useThrottledCallback'],
    extra: '`leading`, `trailing`, `cancel`, `flush` and `isPending`',
  },
  useInterval: { names: ['useInterval', 'useInterval', 'useInterval'] },
  useTimeout: {
    names: ['useTimeout', 'useTimeout', 'useTimeout'],
    extra: 'Waits longer than 24.8 days; a `null` delay holds off',
  },
  useEventListener: {
    names: ['useEventListener', 'useEventListener', 'useWindowEvent'],
    extra: 'Listens on any target, and follows a ref',
  },
  useMediaQuery: { names: ['useMediaQuery', null, 'useMediaQuery'] },
  useWindowSize: { names: ['useWindowSize', null, 'useViewportSize'] },
  useElementSize: {
    names: ['useResizeObserver', 'useSize', 'useElementSize'],
    extra: 'Keeps its size while Suspense or Activity hides the element',
  },
  useIntersectionObserver: {
    names: ['useIntersectionObserver', 'useInViewport', 'useIntersection'],
    extra: '`once`; takes a ref as the root',
  },
  useClickOutside: {
    names: ['useOnClickOutside', 'useClickAway', 'useClickOutside'],
    extra: 'Hears keyboard clicks, yet ignores a drag from inside',
  },
  useClipboard: {
    names: ['useCopyToClipboard', null, 'useClipboard'],
    extra: 'Copies where the Clipboard API is missing or refused',
  },
  useOnlineStatus: { names: [null, 'useNetwork', 'useNetwork'] },
  useDocumentTitle: {
    names: ['useDocumentTitle', 'useTitle', 'useDocumentTitle'],
    extra: 'Restores the title on unmount; a page outranks its layout',
  },
  useAsync: { names: [null, 'useRequest', null] },
  useFetch: {
    names: [null, 'useRequest', 'useFetch'],
    extra: 'Retries, polling, `parse`, and the body of an HTTP error',
  },
  useWebSocket: {
    names: [null, 'useWebSocket', null],
    extra: 'Backoff, heartbeat, a send queue and JSON messages',
  },
  useInput: {
    names: [null, 'useEventTarget', 'useInputState'],
    extra: 'Numbers, multiple selects, `dirty` and `reset`',
  },
  useSteps: {
    names: ['useStep', null, null],
    extra: 'Named steps, and guards that can be asynchronous',
  },
  usePagination: {
    names: [null, 'usePagination', 'usePagination'],
    extra: 'Page size and item range; clamps when the total shrinks',
  },
  useVirtualList: { names: [null, 'useVirtualList', null] },
  useInfiniteScroll: { names: [null, 'useInfiniteScroll', null] },
};
