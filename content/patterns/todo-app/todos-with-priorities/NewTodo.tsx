import type { Dispatch, ReactNode, SubmitEvent } from 'react';
import { useInput } from '@/hooks/useInput';
import { PRIORITIES, type Action } from './reducer';

export function NewTodo({
  dispatch,
}: {
  dispatch: Dispatch<Action>;
}): ReactNode {
  const title = useInput<string>('');
  const priority = useInput<number>(1);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    dispatch({ type: 'added', title: title.value, priority: priority.value });
    title.reset();
  }

  return (
    <form className="row" onSubmit={submit}>
      <label style={{ flex: 1, minWidth: 100 }}>
        New todo
        <input required {...title.props} />
      </label>
      <label>
        Priority
        <select {...priority.props}>
          {PRIORITIES.map((name, rank) => (
            <option key={name} value={rank}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <button type="submit">Add</button>
    </form>
  );
}
