import type { ReactNode } from 'react';
import { NewTodo } from './NewTodo';
import { TodoRow } from './TodoRow';
import { useTodos } from './useTodos';
import { FILTERS, useTodoView } from './useTodoView';

export default function App(): ReactNode {
  const { todos, stats, dispatch } = useTodos();
  const { rows, filter, setFilter, byPriority, setByPriority } =
    useTodoView(todos);

  return (
    <main>
      <NewTodo dispatch={dispatch} />
      <div className="row">
        {FILTERS.map((name) => (
          <button
            key={name}
            aria-pressed={name === filter}
            onClick={() => setFilter(name)}
          >
            {name}
          </button>
        ))}
        <label>
          <input
            type="checkbox"
            checked={byPriority}
            onChange={(e) => setByPriority(e.target.checked)}
          />
          Urgent first
        </label>
      </div>
      <ul className="plain">
        {rows.map((todo) => (
          <TodoRow key={todo.id} todo={todo} dispatch={dispatch} />
        ))}
      </ul>
      {rows.length === 0 && <p className="muted">Nothing here.</p>}
      <progress
        aria-label="Progress"
        value={stats.done}
        max={todos.length || 1}
      />
      <div className="row">
        <p role="status">
          {stats.done} done, {stats.left} left, {stats.urgent} urgent
        </p>
        <button
          disabled={stats.done === 0}
          onClick={() => dispatch({ type: 'clearedDone' })}
        >
          Clear done
        </button>
      </div>
    </main>
  );
}
