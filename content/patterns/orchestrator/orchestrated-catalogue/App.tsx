import type { ReactNode } from 'react';
import { useProducts } from './useProducts';

export default function App(): ReactNode {
  const shop = useProducts();

  return (
    <main>
      <label>
        Category
        <select
          value={shop.category}
          onChange={(e) => shop.chooseCategory(e.target.value)}
        >
          <option value="">Everything</option>
          <option>Kitchen</option>
          <option>Office</option>
        </select>
      </label>
      <nav className="row" aria-label="Pages">
        <button disabled={shop.page === 1} onClick={shop.previous}>
          Previous
        </button>
        <output>
          Page {shop.page} of {shop.pageCount}
        </output>
        <button disabled={shop.page === shop.pageCount} onClick={shop.next}>
          Next
        </button>
      </nav>
      {shop.error && (
        <p role="alert">
          {shop.error.message} <button onClick={shop.retry}>Try again</button>
        </p>
      )}
      <ul className="plain" aria-busy={shop.loading}>
        {shop.items.map(({ id, name, price }) => (
          <li key={id}>
            {name}, €{price}
          </li>
        ))}
      </ul>
    </main>
  );
}
