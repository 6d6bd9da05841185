import { useState, type ReactNode } from 'react';
import { useUserName } from './useUserName';

export default function App(): ReactNode {
  const [id, setId] = useState(1);
  const { name, error } = useUserName(id);

  return (
    <article>
      <p className="muted">On call, week {id}</p>
      <h2>{error?.message ?? name ?? 'Loading…'}</h2>
      <button onClick={() => setId((id % 8) + 1)}>Next week</button>
    </article>
  );
}
