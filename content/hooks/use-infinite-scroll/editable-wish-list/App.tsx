import type { ReactNode } from 'react';
import { useInfiniteScroll } from '@/hooks/useInfiniteScroll';
import { getProducts } from './api';

export default function App(): ReactNode {
  const { items, loading, error, hasMore, loadMore, updateItems } =
    useInfiniteScroll(getProducts);

  function toggle(id: number): void {
    updateItems((all) =>
      all.map((item) =>
        item.id === id ? { ...item, wanted: !item.wanted } : item,
      ),
    );
  }

  function hide(id: number): void {
    updateItems((all) => all.filter((item) => item.id !== id));
  }

  return (
    <article>
      <ul className="plain">
        {items.map(({ id, name, wanted = false }) => (
          <li key={id} className="row">
            <button aria-pressed={wanted} onClick={() => toggle(id)}>
              Want
            </button>
            <button onClick={() => hide(id)}>Hide</button>
            <span>{name}</span>
          </li>
        ))}
      </ul>
      {error && <p role="alert">{error.message}</p>}
      {hasMore && (
        <button onClick={loadMore}>{loading ? 'Loading…' : 'Show more'}</button>
      )}
    </article>
  );
}
