import { useState, type ReactNode } from 'react';
import { useSessionStorage } from '@/hooks/useSessionStorage';

const EMPTY = { address: '', reviewing: false };

export default function App(): ReactNode {
  const [order, setOrder, forget] = useSessionStorage('order', EMPTY);
  const [placed, setPlaced] = useState(false);

  function place(): void {
    forget();
    setPlaced(true);
  }

  if (placed) return <p role="status">Your order is on its way.</p>;

  if (order.reviewing) {
    return (
      <article>
        <p>Deliver to {order.address}?</p>
        <div className="row">
          <button onClick={() => setOrder({ ...order, reviewing: false })}>
            Back
          </button>
          <button className="primary" onClick={place}>
            Place order
          </button>
        </div>
      </article>
    );
  }

  return (
    <article>
      <label>
        Address
        <input
          value={order.address}
          onChange={(e) => setOrder({ ...order, address: e.target.value })}
        />
      </label>
      <button
        disabled={!order.address}
        onClick={() => setOrder({ ...order, reviewing: true })}
      >
        Review
      </button>
    </article>
  );
}
