import { useState, type ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';

interface User {
  name: string;
  role: string;
  city: string;
}

export default function App(): ReactNode {
  const [id, setId] = useState('1');
  const { data, error, loading, refetch } = useFetch<User>(`/api/users/${id}`, {
    timeout: 2500,
  });

  return (
    <article>
      <label>
        Colleague
        <select value={id} onChange={(e) => setId(e.target.value)}>
          <option value="1">Amara</option>
          <option value="2">Bruno</option>
          <option value="3">Chen</option>
          <option value="99">Someone who has left</option>
        </select>
      </label>
      {loading && <p role="status">Loading…</p>}
      {error?.status === 404 && <p role="alert">No such profile.</p>}
      {error && error.status !== 404 && (
        <p role="alert">
          Could not load the profile.{' '}
          <button onClick={refetch}>Try again</button>
        </p>
      )}
      {data && (
        <section>
          <h2>{data.name}</h2>
          <p className="muted">
            {data.role}, {data.city}
          </p>
        </section>
      )}
    </article>
  );
}
