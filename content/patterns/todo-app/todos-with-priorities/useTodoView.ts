import { useState } from 'react';
import { useSorting } from '@/hooks/useSorting';
import type { Todo } from './reducer';

export const FILTERS = ['All', 'Active', 'Done'] as const;
type Filter = (typeof FILTERS)[number];

interface TodoView {
  rows: readonly Todo[];
  filter: Filter;
  setFilter: (filter: Filter) => void;
  byPriority: boolean;
  setByPriority: (on: boolean) => void;
}

export function useTodoView(todos: Todo[]): TodoView {
  const [filter, setFilter] = useState<Filter>('All');
  const { rows, sort, setSort } = useSorting(
    todos.filter(
      ({ done }) => filter === 'All' || done === (filter === 'Done'),
    ),
  );

  return {
    rows,
    filter,
    setFilter,
    byPriority: sort !== null,
    setByPriority: (on) =>
      setSort(on ? { key: 'priority', direction: 'ascending' } : null),
  };
}
