import { describe, expect, it } from 'vitest';
import { getPages } from './catalogue';
import { createSearch } from './browser/search/engine';
import { getSearchEntries } from './search-entries';

const search = createSearch(getSearchEntries());
const topPages = (query: string, count: number) =>
  search(query)
    .slice(0, count)
    .map(({ path }) => path.replace(/#.*/, ''));

const QUERIES = {
  // Spellings
  'use debounce': 'hooks/use-debounce',
  'use-debounce': 'hooks/use-debounce',
  USEDEBOUNCE: 'hooks/use-debounce',
  debouncing: 'hooks/use-debounce',
  localstorage: 'hooks/use-local-storage',
  'local storage': 'hooks/use-local-storage',
  websocket: 'hooks/use-web-socket',
  'useFetch()': 'hooks/use-fetch',
  useVirt: 'hooks/use-virtual-list',
  virtualized: 'hooks/use-virtual-list',
  // Typos
  useDebouce: 'hooks/use-debounce',
  useLocalStroage: 'hooks/use-local-storage',
  useTogle: 'hooks/use-toggle',
  throtle: 'hooks/use-throttle',
  useIntervall: 'hooks/use-interval',
  paginaton: 'hooks/use-pagination',
  'usePrevous hook': 'hooks/use-previous',
  useFecth: 'hooks/use-fetch',
  // Other names
  useBoolean: 'hooks/use-toggle',
  mutation: 'hooks/use-async-callback',
  sse: 'hooks/use-event-source',
  'global state': 'hooks/create-reducer-context',
  useMeasure: 'hooks/use-element-size',
  'in view': 'hooks/use-intersection-observer',
  wizard: 'hooks/use-steps',
  // Tasks
  'cancel a request': 'hooks/use-abortable-effect',
  'undo redo': 'hooks/use-undoable',
  'server sent events': 'hooks/use-event-source',
  'search as you type': 'hooks/use-debounce',
  'keep state after reload': 'hooks/use-local-storage',
  'sync across tabs': 'hooks/use-local-storage',
  'reconnect socket': 'hooks/use-web-socket',
  'sort rows': 'hooks/use-sorting',
  'format a date': 'hooks/use-formatted-date',
  'elapsed time': 'hooks/use-stopwatch',
  'copy to clipboard': 'hooks/use-clipboard',
  'close menu on outside click': 'hooks/use-click-outside',
  'form validation': 'hooks/use-form',
  'how do I install': 'guides/getting-started',
  shadcn: 'guides/getting-started',
  // Options and platform names
  maxWait: 'hooks/use-debounce',
  pollInterval: 'hooks/use-fetch',
  AbortSignal: 'hooks/use-abortable-effect',
  setInterval: 'hooks/use-interval',
  ResizeObserver: 'hooks/use-element-size',
  // Symptoms
  'missing provider': 'hooks/create-safe-context',
  'date is a day off': 'hooks/use-formatted-date',
  'timer falls behind': 'hooks/use-stopwatch',
};

/** What people type when something is wrong, and the page that explains it. */
const SYMPTOMS = {
  'runs twice': 'react/use-effect',
  'useEffect called twice': 'react/use-effect',
  'api called twice on mount': 'react/use-effect',
  'async useEffect': 'react/use-effect',
  'destroy is not a function': 'react/use-effect',
  'state does not update when props change': 'react/use-state',
  'ref is null': 'react/use-ref',
  'context is undefined': 'react/use-context',
  'tooltip flickers': 'react/use-layout-effect',
  'typing lags': 'react/use-deferred-value',
  'form clears after submit': 'react/use-action-state',
  'pending always false': 'react/use-form-status',
  'suspense fallback never goes away': 'react/use',
  'getSnapshot should be cached': 'react/use-sync-external-store',
  'function components cannot be given refs': 'react/use-imperative-handle',
  'custom hook state not shared': 'patterns/share-logic-not-state',
  'fetch after another fetch': 'patterns/dependent-requests',
  'same request from two components': 'patterns/fetch-and-cache',
  'logged out after refresh': 'patterns/authentication',
  'empty page after filtering': 'patterns/orchestrator',
  'websocket keeps reconnecting': 'patterns/subscriptions',
  'too many re-renders': 'pitfalls/infinite-effect-loop',
  'too many rerenders': 'pitfalls/infinite-effect-loop',
  'maximum update depth exceeded': 'pitfalls/infinite-effect-loop',
  'infinite loop': 'pitfalls/infinite-effect-loop',
  'rendered more hooks': 'pitfalls/conditional-hook',
  'missing dependency warning': 'pitfalls/missing-dependency',
  'state not updating': 'pitfalls/state-is-a-snapshot',
  'console.log shows old state': 'pitfalls/state-is-a-snapshot',
  'array change does not re-render': 'pitfalls/mutating-state',
  'old value in setInterval': 'pitfalls/stale-closure',
  'keeps fetching': 'pitfalls/unstable-options',
  'memo not working': 'pitfalls/unstable-props',
  'state update on an unmounted component': 'pitfalls/missing-cleanup',
  'race condition': 'pitfalls/fetch-race',
  'text content does not match': 'pitfalls/hydration-mismatch',
  'invalid hook call': 'guides/rules-of-hooks',
  "cannot read properties of null (reading 'useState')": 'guides/rules-of-hooks',
  'window is not defined': 'guides/server-rendering',
  'localStorage is not defined': 'guides/server-rendering',
  'not wrapped in act': 'guides/testing',
  'why did it re-render': 'guides/debugging',
  'not assignable to type never': 'guides/typescript',
};

describe('search', () => {
  it.each(Object.entries({ ...QUERIES, ...SYMPTOMS }))(
    'has "%s" lead to %s in the top three',
    (query, page) => {
      expect(topPages(query, 3)).toContain(`/${page}/`);
    },
  );

  it('puts each page first for its own title', () => {
    const missed = getPages().filter(({ title, path }) => topPages(title, 1)[0] !== path);
    expect(missed.map(({ title }) => title)).toEqual([]);
  });

  it('finds each page in the top three by its other names, symptoms and errors', () => {
    const missed = getPages().flatMap(({ also, symptoms, errors, path }) =>
      [...also, ...symptoms, ...errors].filter((query) => !topPages(query, 3).includes(path)),
    );
    expect(missed).toEqual([]);
  });

  it('finds a page by part of a symptom or an error, and shows that line', () => {
    const withPitfall = createSearch([
      ...getSearchEntries().filter(({ path }) => path.startsWith('/hooks/')),
      {
        kind: 'page',
        path: '/pitfalls/a/',
        title: 'A fault',
        parent: 'Pitfalls',
        symptoms: [
          'My effect runs twice',
          'Too many re-renders. React limits the number of renders.',
        ],
      },
    ]);
    expect(withPitfall('running twice')[0]).toMatchObject({
      path: '/pitfalls/a/',
      excerpt: 'My effect runs twice',
    });
    expect(withPitfall('too many re-renders')[0]?.path).toBe('/pitfalls/a/');
    expect(withPitfall('too many rerenders')[0]?.path).toBe('/pitfalls/a/');
  });

  it('leads to the anchor of a recipe or a heading', () => {
    expect(search('pick a number of tickets')[0]?.path).toBe('/hooks/use-counter/#ticket-quantity');
    expect(search('follow a limit that changes')[0]?.path).toBe(
      '/hooks/use-counter/#follow-a-limit-that-changes',
    );
  });

  it.each(['', '   ', '(*[\\', 'zzqqxx', '__proto__ qqq zzz', '字'.repeat(5000)])(
    'finds nothing for nonsense (%#)',
    (query) => {
      expect(search(query)).toEqual([]);
    },
  );
});
