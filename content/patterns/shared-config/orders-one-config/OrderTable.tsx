import type { ReactNode } from 'react';
import type { Sorted } from './useSortedRows';

export function OrderTable({ rows, toggle, directionOf }: Sorted): ReactNode {
  return (
    <table aria-label="Orders">
      <thead>
        <tr>
          <th aria-sort={directionOf('customer')}>
            <button onClick={() => toggle('customer')}>Customer ↕</button>
          </th>
          <th aria-sort={directionOf('total')}>
            <button onClick={() => toggle('total')}>Total ↕</button>
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ customer, total }) => (
          <tr key={customer}>
            <th scope="row">{customer}</th>
            <td>€{total}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
