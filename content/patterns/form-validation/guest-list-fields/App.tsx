import { useState, type ReactNode } from 'react';
import { useGuestList } from './useGuestList';

export default function App(): ReactNode {
  const [invited, setInvited] = useState<string[]>([]);
  const { form, rows, append, remove } = useGuestList(setInvited);

  return (
    <form onSubmit={form.handleSubmit} noValidate>
      {rows.map(({ key, name }, index) => (
        <div key={key} className="row">
          <label>
            Guest {index + 1}
            <input type="email" {...form.field(name)} aria-describedby={name} />
          </label>
          <button
            type="button"
            aria-label={`Remove guest ${index + 1}`}
            disabled={rows.length === 1}
            onClick={() => remove(index)}
          >
            Remove
          </button>
          <small
            id={name}
            style={{ width: '100%', minHeight: '1lh', color: 'var(--danger)' }}
          >
            {form.touched[name] && form.errors[name]}
          </small>
        </div>
      ))}
      <button type="button" onClick={() => append('')}>
        Add a guest
      </button>
      <button type="submit">Invite</button>
      <p role="status">
        {invited.length > 0 && `Invited ${invited.join(', ')}`}
      </p>
    </form>
  );
}
