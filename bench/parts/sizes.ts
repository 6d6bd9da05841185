import { buildSync } from 'esbuild';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { getHooks } from '../../lib/catalogue';
import { ROOT } from '../../scripts/support/commands';
import { printTable } from '../support/report';

const LIBRARIES = ['usehooks-ts', 'ahooks', '@mantine/hooks'];

/** Each hook's nearest counterpart in those libraries, in their order. */
const COUNTERPARTS: Record<string, (string | null)[]> = {
  useCounter: ['useCounter', 'useCounter', 'useCounter'],
  useToggle: ['useToggle', 'useBoolean', 'useDisclosure'],
  usePrevious: [null, 'usePrevious', 'usePrevious'],
  useLatest: [null, 'useLatest', null],
  useObjectState: [null, 'useSetState', 'useSetState'],
  useUndoable: [null, 'useHistoryTravel', 'useStateHistory'],
  useLocalStorage: ['useLocalStorage', 'useLocalStorageState', 'useLocalStorage'],
  useSessionStorage: ['useSessionStorage', 'useSessionStorageState', 'useSessionStorage'],
  useDebounce: ['useDebounceValue', 'useDebounce', 'useDebouncedValue'],
  useDebouncedCallback: ['useDebounceCallback', 'useDebounceFn', 'useDebouncedCallback'],
  useThrottle: [null, 'useThrottle', 'useThrottledValue'],
  useThrottledCallback: [null, 'useThrottleFn', 'useThrottledCallback'],
  useInterval: ['useInterval', 'useInterval', 'useInterval'],
  useTimeout: ['useTimeout', 'useTimeout', 'useTimeout'],
  useEventListener: ['useEventListener', 'useEventListener', 'useWindowEvent'],
  useMediaQuery: ['useMediaQuery', null, 'useMediaQuery'],
  useWindowSize: ['useWindowSize', null, 'useViewportSize'],
  useElementSize: ['useResizeObserver', 'useSize', 'useElementSize'],
  useIntersectionObserver: ['useIntersectionObserver', 'useInViewport', 'useIntersection'],
  useClickOutside: ['useOnClickOutside', 'useClickAway', 'useClickOutside'],
  useClipboard: ['useCopyToClipboard', null, 'useClipboard'],
  useOnlineStatus: [null, 'useNetwork', 'useNetwork'],
  useDocumentTitle: ['useDocumentTitle', 'useTitle', 'useDocumentTitle'],
  useAsync: [null, 'useRequest', null],
  useFetch: [null, 'useRequest', 'useFetch'],
  useWebSocket: [null, 'useWebSocket', null],
  useInput: [null, 'useEventTarget', 'useInputState'],
  useSteps: ['useStep', null, null],
  usePagination: [null, 'usePagination', 'usePagination'],
  useVirtualList: [null, 'useVirtualList', null],
  useInfiniteScroll: [null, 'useInfiniteScroll', null],
};

/** What importing one export adds to an app: minified, gzipped, without React. */
function size(name: string, from: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${from}';`, resolveDir: path.join(ROOT, 'bench') },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  // esbuild keeps an import of React for each module that it has shaken out. An app's bundler doesn't.
  const code = outputFiles[0]?.text.replace(/import\s*"react(-dom)?";/g, '') ?? '';
  return gzipSync(code, { level: 9 }).length.toLocaleString('en');
}

export function measureSizes(): void {
  printTable(
    ['Bytes, gzip', 'Hookbook', ...LIBRARIES],
    getHooks()
      .filter(({ name }) => name in COUNTERPARTS)
      .map(({ name }) => [
        name,
        size(name, `../hooks/${name}`),
        ...LIBRARIES.map((library, index) => {
          const other = COUNTERPARTS[name]?.[index];
          return other ? size(other, library) : '';
        }),
      ]),
  );
}
