import type { ReactNode } from 'react';
import { useRealtimeFetch } from '@/hooks/useRealtimeFetch';

interface Quote {
  symbol: string;
  price: number;
}

function merge(quotes: Quote[], next: Quote): Quote[] {
  return quotes.map((old) => (old.symbol === next.symbol ? next : old));
}

export default function App(): ReactNode {
  const { data, error, status } = useRealtimeFetch(
    '/api/prices',
    '/ws/ticker',
    { merge },
  );

  return (
    <article>
      <span role="status" className="badge">
        {status === 'open' ? 'Live' : 'Not live'}
      </span>
      {error && <p role="alert">Could not load the prices.</p>}
      <table>
        <thead>
          <tr>
            <th>Share</th>
            <th>Price</th>
          </tr>
        </thead>
        <tbody>
          {data?.map(({ symbol, price }) => (
            <tr key={symbol}>
              <th scope="row">{symbol}</th>
              <td>{price.toFixed(2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}
