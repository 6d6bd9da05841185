import { useState, type ReactNode } from 'react';
import { usePaginatedFetch } from '@/hooks/usePaginatedFetch';

export default function App(): ReactNode {
  // A real token comes from your login, and is renewed by a timer.
  const [renewals, setRenewals] = useState(0);
  const [kitchen, setKitchen] = useState(false);

  const list = usePaginatedFetch<{ id: number; name: string }>(
    ({ page }) =>
      `/api/products?page=${page}&pageSize=3` +
      `&category=${kitchen ? 'Kitchen' : ''}`,
    {
      pageSize: 3,
      headers: { Authorization: `Bearer token-${renewals}` },
      resetOn: [kitchen],
      keepPreviousData: true,
    },
  );

  return (
    <article>
      <div className="row">
        <button aria-pressed={kitchen} onClick={() => setKitchen(!kitchen)}>
          Kitchen only
        </button>
        <button onClick={() => setRenewals(renewals + 1)}>Renew token</button>
      </div>
      <ul className="plain" aria-busy={list.loading}>
        {list.items.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
      {list.error && <p role="alert">Could not load this page.</p>}
      <nav className="row" aria-label="Pages">
        <button disabled={!list.hasPrevious} onClick={list.previous}>
          Previous
        </button>
        <span role="status">Page {list.page}</span>
        <button disabled={!list.hasNext} onClick={list.next}>
          Next
        </button>
      </nav>
    </article>
  );
}
