import { useMemo, useState, type ReactNode } from 'react';
import { planRoute } from './planRoute';

export default function App(): ReactNode {
  const [name, setName] = useState('');
  const [returning, setReturning] = useState(false);

  const title = name.trim() || 'Untitled trip';
  const route = useMemo(() => planRoute({ returning }), [returning]);

  return (
    <article className="stack">
      <h2>{title}</h2>
      <label>
        Trip name
        <input value={name} onChange={(e) => setName(e.target.value)} />
      </label>
      <label>
        <input
          type="checkbox"
          checked={returning}
          onChange={() => setReturning(!returning)}
        />
        Return to the depot
      </label>
      <p role="status">{route.join(' → ')}</p>
    </article>
  );
}
