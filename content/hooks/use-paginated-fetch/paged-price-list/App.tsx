import { useState, type ReactNode } from 'react';
import { usePaginatedFetch } from '@/hooks/usePaginatedFetch';

interface Product {
  id: number;
  name: string;
  price: number;
}

export default function App(): ReactNode {
  const [category, setCategory] = useState('');
  const list = usePaginatedFetch<Product>(
    ({ page, pageSize }) =>
      `/api/products?page=${page}&pageSize=${pageSize}` +
      `&category=${category}`,
    { pageSize: 4, keepPreviousData: true },
  );

  return (
    <article>
      <label>
        Category
        <select value={category} onChange={(e) => setCategory(e.target.value)}>
          <option value="">Everything</option>
          <option>Kitchen</option>
          <option>Office</option>
        </select>
      </label>
      {list.error ? (
        <p role="alert">
          Could not load this page.{' '}
          <button onClick={list.refetch}>Try again</button>
        </p>
      ) : (
        <ul
          className={list.loading ? 'plain muted' : 'plain'}
          aria-busy={list.loading}
        >
          {list.items.map(({ id, name, price }) => (
            <li key={id}>{`${name}, €${price}`}</li>
          ))}
        </ul>
      )}
      <nav className="row" aria-label="Pages">
        <button disabled={!list.hasPrevious} onClick={list.previous}>
          Previous
        </button>
        <span role="status">
          Page {list.page} of {list.total === undefined ? '…' : list.pageCount}
        </span>
        <button disabled={!list.hasNext} onClick={list.next}>
          Next
        </button>
      </nav>
    </article>
  );
}
