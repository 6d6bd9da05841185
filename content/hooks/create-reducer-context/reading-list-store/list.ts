import { createReducerContext } from '@/hooks/createReducerContext';

interface Action {
  type: 'saved' | 'removed';
  title: string;
}

function reducer(titles: string[], { type, title }: Action): string[] {
  if (type === 'removed') return titles.filter((t) => t !== title);
  return titles.includes(title) ? titles : [...titles, title];
}

export const [ListProvider, useList, useListDispatch] = createReducerContext(
  reducer,
  [],
  'List',
);
