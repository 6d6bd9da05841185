import { useState, type ReactNode } from 'react';
import { useOfflineData } from './useOfflineData';

interface User {
  name: string;
  email: string;
}

export default function App(): ReactNode {
  const [id, setId] = useState('1');
  const { data, savedAt, loading, error, refetch } = useOfflineData<User>(
    `/api/users/${id}`,
  );

  return (
    <main>
      <label>
        Colleague
        <select value={id} onChange={(e) => setId(e.target.value)}>
          <option value="1">Amara</option>
          <option value="2">Bruno</option>
          <option value="3">Chen</option>
        </select>
      </label>
      {data ? (
        <article>
          <h2>{data.name}</h2>
          <p>{data.email}</p>
          <p className="muted">
            {savedAt === undefined
              ? 'Up to date'
              : `Saved copy from ${new Date(savedAt).toLocaleString()}`}
          </p>
        </article>
      ) : (
        <p>{loading ? 'Loading…' : 'No saved copy of this card.'}</p>
      )}
      {error && (
        <p role="alert">
          The request failed. <button onClick={refetch}>Try again</button>
        </p>
      )}
    </main>
  );
}
