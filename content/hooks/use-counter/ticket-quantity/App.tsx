import type { ReactNode } from 'react';
import { useCounter } from '@/hooks/useCounter';

const PRICE = 18;

export default function App(): ReactNode {
  const { count, increment, decrement } = useCounter(1, {
    min: 1,
    max: 6,
  });

  function addPair(): void {
    increment();
    increment();
  }

  return (
    <article>
      <h2>Friday night jazz</h2>
      <div className="row">
        <button aria-label="One fewer" onClick={decrement}>
          −
        </button>
        <output aria-label="Tickets">{count}</output>
        <button aria-label="One more" onClick={increment}>
          +
        </button>
        <button onClick={addPair}>Add a pair</button>
      </div>
      <p>Total: €{count * PRICE}</p>
    </article>
  );
}
