import { memo, type Dispatch, type ReactNode } from 'react';
import { PRIORITIES, type Action, type Todo } from './reducer';
import { useInlineEdit } from './useInlineEdit';

interface Props {
  todo: Todo;
  dispatch: Dispatch<Action>;
}

export const TodoRow = memo(function TodoRow({
  todo,
  dispatch,
}: Props): ReactNode {
  const { id, title, done, priority } = todo;
  const { editing, inputProps, buttonProps } = useInlineEdit(title, (text) =>
    dispatch({ type: 'renamed', id, title: text }),
  );
  console.log(`render: ${title}`);

  return (
    <li className="row">
      {editing ? (
        <input aria-label="Title" style={{ flex: 1 }} {...inputProps} />
      ) : (
        <label style={{ flex: 1 }}>
          <input
            type="checkbox"
            checked={done}
            onChange={() => dispatch({ type: 'toggled', id })}
          />
          {done ? <s>{title}</s> : title}
        </label>
      )}
      <span className="badge">{PRIORITIES[priority]}</span>
      <button
        aria-label={`${editing ? 'Save' : 'Edit'} ${title}`}
        {...buttonProps}
      >
        {editing ? 'Save' : 'Edit'}
      </button>
      <button
        aria-label={`Delete ${title}`}
        onClick={() => dispatch({ type: 'removed', id })}
      >
        ×
      </button>
    </li>
  );
});
