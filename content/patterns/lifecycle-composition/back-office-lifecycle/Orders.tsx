import type { ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';
import { useAppLifecycle } from './useAppLifecycle';

export function Orders(): ReactNode {
  const { data, error, refetch } = useFetch<{ orders: number }>('/api/stats');
  const { online } = useAppLifecycle('Orders', refetch);

  return (
    <article>
      <h2>Orders</h2>
      {data && <p>{data.orders} waiting to be packed</p>}
      {error && <p role="alert">The orders did not load.</p>}
      <p role="status" className="muted">
        {online ? 'Connected' : 'Offline: this may be out of date.'}
      </p>
    </article>
  );
}
