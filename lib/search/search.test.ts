import { describe, expect, it } from 'vitest';
import { getPages } from '../catalogue';
import { createSearch } from './engine';
import { getSearchEntries } from './entries';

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

describe('search', () => {
  it.each(Object.entries(QUERIES))('has "%s" lead to %s in the top three', (query, page) => {
    expect(topPages(query, 3)).toContain(`/${page}/`);
  });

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
