import type { ReactNode } from 'react';
import type { Prices } from './usePrices';

interface Props {
  title: string;
  prices: Prices;
}

export function Board({ title, prices }: Props): ReactNode {
  return (
    <article>
      <table>
        <caption>{title}</caption>
        <tbody>
          {prices.data?.map(({ symbol, price }) => (
            <tr key={symbol}>
              <th scope="row">{symbol}</th>
              <td>{price.toFixed(2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {prices.error && <p role="alert">{prices.error.message}</p>}
      <button onClick={prices.refetch}>Refresh</button>
    </article>
  );
}
