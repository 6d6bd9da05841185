import { useState, type ReactNode } from 'react';
import { useSavedUser } from './useSavedUser';

export default function App(): ReactNode {
  const [id, setId] = useState('1');
  const url = `/api/users/${id}`;
  const saved = useSavedUser(url);

  return (
    <main>
      <label>
        Colleague
        <select value={id} onChange={(e) => setId(e.target.value)}>
          <option value="1">Amara</option>
          <option value="2">Bruno</option>
        </select>
      </label>
      <article>
        <h2>In storage</h2>
        <p>
          <code>{url}</code> holds {saved?.name ?? 'nothing'}
        </p>
      </article>
    </main>
  );
}
