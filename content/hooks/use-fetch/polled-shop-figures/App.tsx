import { useState, type ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';

interface Stats {
  visitors: number;
  orders: number;
}

export default function App(): ReactNode {
  const [live, setLive] = useState(true);
  const { data, error } = useFetch<Stats>('/api/stats', {
    pollInterval: live ? 2000 : null,
    retries: 2,
  });

  return (
    <article>
      <h2>The shop today</h2>
      <p>
        <output aria-label="Orders">{data?.orders ?? '…'}</output> orders from{' '}
        {data?.visitors ?? '…'} visitors
      </p>
      <button aria-pressed={live} onClick={() => setLive(!live)}>
        Keep up to date
      </button>
      {error && <p role="alert">These figures may be out of date.</p>}
    </article>
  );
}
