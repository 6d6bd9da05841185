export const PRIORITIES = ['High', 'Normal', 'Low'];

export interface Todo {
  id: number;
  title: string;
  done: boolean;
  /** A place in PRIORITIES, so 0 is the most urgent. */
  priority: number;
}

export interface State {
  todos: Todo[];
  nextId: number;
}

export type Action =
  | { type: 'added'; title: string; priority: number }
  | { type: 'renamed'; id: number; title: string }
  | { type: 'toggled'; id: number }
  | { type: 'removed'; id: number }
  | { type: 'clearedDone' };

export function reducer(state: State, action: Action): State {
  const { todos, nextId } = state;

  // The other todos stay the same objects, which memo relies on.
  const change = (id: number, edit: (todo: Todo) => Todo): State => ({
    ...state,
    todos: todos.map((todo) => (todo.id === id ? edit(todo) : todo)),
  });

  switch (action.type) {
    case 'added': {
      const title = action.title.trim();
      if (!title) return state;
      const { priority } = action;
      const todo = { id: nextId, title, priority, done: false };
      return { todos: [...todos, todo], nextId: nextId + 1 };
    }
    case 'renamed': {
      const title = action.title.trim();
      if (!title) return state;
      return change(action.id, (todo) => ({ ...todo, title }));
    }
    case 'toggled':
      return change(action.id, (todo) => ({ ...todo, done: !todo.done }));
    case 'removed':
      return { ...state, todos: todos.filter(({ id }) => id !== action.id) };
    case 'clearedDone':
      return { ...state, todos: todos.filter(({ done }) => !done) };
  }
}
