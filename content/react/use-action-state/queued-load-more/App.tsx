import { startTransition, useActionState, type ReactNode } from 'react';

interface Shelf {
  items: { id: number; name: string }[];
  nextPage: number | null;
  failed?: boolean;
}

async function loadMore(shelf: Shelf): Promise<Shelf> {
  if (shelf.nextPage === null) return shelf;
  try {
    const response = await fetch(
      `/api/products?page=${shelf.nextPage}&pageSize=2`,
    );
    if (!response.ok) throw new Error('Not loaded');
    const { items, nextPage } = await response.json();
    return { items: [...shelf.items, ...items], nextPage };
  } catch {
    return { ...shelf, failed: true };
  }
}

export default function App(): ReactNode {
  const [shelf, dispatch, isPending] = useActionState(loadMore, {
    items: [],
    nextPage: 1,
  });

  return (
    <>
      <div className="row">
        <button
          disabled={shelf.nextPage === null}
          onClick={() => startTransition(() => dispatch())}
        >
          Load more
        </button>
        <small role="status">
          {isPending ? 'Loading…' : `${shelf.items.length} products`}
        </small>
      </div>
      {shelf.failed && <p role="alert">That page did not load.</p>}
      <ul className="plain">
        {shelf.items.map((item) => (
          <li key={item.id}>{item.name}</li>
        ))}
      </ul>
    </>
  );
}
