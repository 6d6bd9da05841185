import { useState, type ReactNode } from 'react';
import { useCachedFetch } from '@/hooks/useCachedFetch';

function Sales(): ReactNode {
  const { data, error, loading, updatedAt, refetch } = useCachedFetch<{
    orders: number;
  }>('/api/stats', { ttl: 5000 });
  const time = updatedAt && new Date(updatedAt).toLocaleTimeString();

  return (
    <section>
      <h2>{data ? `${data.orders} orders` : 'Orders'}</h2>
      <p role="status" className="muted">
        {loading ? 'Updating…' : time && `Updated at ${time}`}
      </p>
      <button onClick={refetch}>Refresh</button>
      {error && <p role="alert">Could not update the figures.</p>}
    </section>
  );
}

export default function App(): ReactNode {
  const [view, setView] = useState('Sales');

  return (
    <article className="stack">
      <nav className="row">
        {['Sales', 'Notes'].map((name) => (
          <button
            key={name}
            aria-pressed={name === view}
            onClick={() => setView(name)}
          >
            {name}
          </button>
        ))}
      </nav>
      {view === 'Sales' ? <Sales /> : <p>Stocktaking is on Friday.</p>}
    </article>
  );
}
