import { useState, type ReactNode } from 'react';
import { useGuestList } from './useGuestList';

export default function App(): ReactNode {
  const [invited, setInvited] = useState<string[]>([]);
  const { form, rows, add, remove } = useGuestList(setInvited);

  return (
    <form onSubmit={form.handleSubmit} noValidate>
      {rows.map((id, index) => (
        <div key={id} className="row">
          <label>
            Guest {index + 1}
            <input type="email" {...form.field(id)} aria-describedby={id} />
          </label>
          <button
            type="button"
            aria-label={`Remove guest ${index + 1}`}
            disabled={rows.length === 1}
            onClick={() => remove(id)}
          >
            Remove
          </button>
          <small
            id={id}
            style={{ width: '100%', minHeight: '1lh', color: 'var(--danger)' }}
          >
            {form.touched[id] && form.errors[id]}
          </small>
        </div>
      ))}
      <button type="button" onClick={add}>
        Add a guest
      </button>
      <button type="submit">Invite</button>
      <p role="status">
        {invited.length > 0 && `Invited ${invited.join(', ')}`}
      </p>
    </form>
  );
}
