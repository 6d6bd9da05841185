import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { planRoute } from './planRoute';

export default function App(): ReactNode {
  const [name, setName] = useState('');
  const [returning, setReturning] = useState(false);

  const title = useMemo(() => name.trim() || 'Untitled trip', [name]);
  const trip = useMemo(() => ({ name, returning }), [name, returning]);
  const route = useMemo(() => planRoute(trip), [trip]);
  const rename = useCallback((text: string) => setName(text), []);
  const toggleReturn = useCallback(() => setReturning((on) => !on), []);

  return (
    <article className="stack">
      <h2>{title}</h2>
      <label>
        Trip name
        <input value={name} onChange={(e) => rename(e.target.value)} />
      </label>
      <label>
        <input type="checkbox" checked={returning} onChange={toggleReturn} />
        Return to the depot
      </label>
      <p role="status">{route.join(' → ')}</p>
    </article>
  );
}
