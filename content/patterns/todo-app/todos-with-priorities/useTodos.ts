import { useReducer, type Dispatch } from 'react';
import { reducer, type Action, type State, type Todo } from './reducer';

const INITIAL: State = {
  todos: [
    { id: 1, title: 'Water the plants', priority: 2, done: false },
    { id: 2, title: 'Buy oat milk', priority: 1, done: true },
    { id: 3, title: 'Book the dentist', priority: 0, done: false },
  ],
  nextId: 4,
};

interface Todos {
  todos: Todo[];
  stats: { done: number; left: number; urgent: number };
  dispatch: Dispatch<Action>;
}

export function useTodos(): Todos {
  const [{ todos }, dispatch] = useReducer(reducer, INITIAL);

  const left = todos.filter((todo) => !todo.done);
  const stats = {
    done: todos.length - left.length,
    left: left.length,
    urgent: left.filter((todo) => todo.priority === 0).length,
  };

  return { todos, stats, dispatch };
}
