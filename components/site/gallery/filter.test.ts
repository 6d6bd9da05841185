import { expect, test } from 'vitest';
import { matches, NO_FILTER, readFilter, writeFilter } from './filter';

const recipe = {
  path: '/recipes/cafe/',
  title: 'A café’s menu',
  summary: 'Waits for a pause.',
  page: 'Search',
  hooks: ['useDebouncedCallback'],
};

test('text matches every word, in any order, case or accent', () => {
  const found = (text) => matches(recipe, { text, hook: '' });
  expect(['', " PAUSE cafe's ", 'use debounce', 'search'].filter((q) => !found(q))).toEqual([]);
  expect(['pause tea', '.*', '('].filter(found)).toEqual([]);
});

test('a hook matches by its whole name', () => {
  expect(matches(recipe, { text: '', hook: 'useDebouncedCallback' })).toBe(true);
  expect(matches(recipe, { text: '', hook: 'useDebounce' })).toBe(false);
});

test('a filter survives the URL, and published queries keep their meaning', () => {
  const filter = { text: 'a&b=c #é+ ', hook: 'useFetch' };
  expect(readFilter(writeFilter(filter))).toEqual(filter);
  expect(writeFilter(NO_FILTER)).toBe('');
  expect(readFilter('?q=to+do&hook=useList')).toEqual({ text: 'to do', hook: 'useList' });
});
