import { useState, type ReactNode } from 'react';
import { useAsyncCallback } from '@/hooks/useAsyncCallback';

async function addTask(title: string): Promise<{ title: string }> {
  const response = await fetch('/api/todos', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ title }),
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

export default function App(): ReactNode {
  const [title, setTitle] = useState('Renew passport');
  const { run, data, error, loading } = useAsyncCallback(addTask, {
    exclusive: true,
  });

  return (
    <form
      className="stack"
      onSubmit={async (event) => {
        event.preventDefault();
        const outcome = await run(title);
        if (outcome.ok) setTitle('');
      }}
    >
      <label>
        New task
        <input
          required
          readOnly={loading}
          value={title}
          onChange={(event) => setTitle(event.target.value)}
        />
      </label>
      <button className="primary">{loading ? 'Saving…' : 'Save'}</button>
      <p role="status">{data && `Saved: ${data.title}`}</p>
      {error && <p role="alert">{error.message}</p>}
    </form>
  );
}
