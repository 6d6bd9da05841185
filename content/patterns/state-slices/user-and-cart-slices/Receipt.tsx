import type { ReactNode } from 'react';
import type { Totals } from './totals';
import type { Line } from './useCartSlice';

const euros = (cents: number): string => `€${(cents / 100).toFixed(2)}`;

interface Props {
  lines: Line[];
  totals: Totals;
}

export function Receipt({ lines, totals }: Props): ReactNode {
  return (
    <article>
      <h2>Cart ({totals.count})</h2>
      <p className="muted">
        {lines.map((l) => `${l.quantity} × ${l.name}`).join(', ') || 'Empty'}
      </p>
      <dl>
        <dt>Subtotal</dt>
        <dd>{euros(totals.subtotal)}</dd>
        <dt>Member discount</dt>
        <dd>{euros(totals.discount)}</dd>
        <dt>Total</dt>
        <dd>
          <output aria-label="Total">{euros(totals.total)}</output>
        </dd>
      </dl>
    </article>
  );
}
