import type { ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';
import type { Product } from './price';
import { Shop } from './Shop';

export default function App(): ReactNode {
  const { data, error, refetch } = useFetch<{ items: Product[] }>(
    '/api/products?pageSize=3',
  );

  if (data) return <Shop products={data.items} />;
  if (!error) return <p>Opening the shop…</p>;
  return (
    <p role="alert">
      The shop did not load. <button onClick={refetch}>Try again</button>
    </p>
  );
}
