import { useState, type ReactNode } from 'react';

const HERBS = ['basil', 'dill', 'mint', 'sage'];

export default function App(): ReactNode {
  const [query, setQuery] = useState('');
  const [orders, setOrders] = useState<string[]>([]);

  // Follows from state, so it is calculated here.
  const matches = HERBS.filter((herb) => herb.includes(query.toLowerCase()));

  // Caused by a click, so it happens in the handler.
  function order(herb: string): void {
    console.log(`Sending an order for ${herb}`);
    setOrders([...orders, herb]);
  }

  return (
    <>
      <label>
        Find a herb
        <input value={query} onChange={(e) => setQuery(e.target.value)} />
      </label>
      <p role="status">Ordered: {orders.join(', ') || 'nothing'}</p>
      <ul className="plain">
        {matches.map((herb) => (
          <li key={herb}>
            <button onClick={() => order(herb)}>Order {herb}</button>
          </li>
        ))}
      </ul>
    </>
  );
}
