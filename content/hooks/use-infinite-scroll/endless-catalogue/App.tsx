import type { ReactNode } from 'react';
import { useInfiniteScroll } from '@/hooks/useInfiniteScroll';
import { getProducts } from './api';

export default function App(): ReactNode {
  const { items, sentinelRef, loading, error, hasMore, loadMore, reload } =
    useInfiniteScroll(getProducts);

  return (
    <article className="stack">
      <section className="scroll" aria-label="Products" tabIndex={0}>
        <ul className="plain">
          {items.map((product) => (
            <li key={product.id}>{product.name}</li>
          ))}
        </ul>
        <p ref={sentinelRef} className="muted">
          {loading && 'Loading…'}
          {!loading && (hasMore ? 'More to come' : 'That is everything.')}
        </p>
      </section>
      <div className="row">
        <button onClick={reload}>Start again</button>
        <span role="status">{items.length} products</span>
      </div>
      {error && (
        <p role="alert">
          {error.message} <button onClick={loadMore}>Try again</button>
        </p>
      )}
    </article>
  );
}
