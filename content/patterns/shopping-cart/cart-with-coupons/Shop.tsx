import type { ReactNode } from 'react';
import { CouponForm } from './CouponForm';
import { euros, type Product } from './price';
import { useCart } from './useCart';

export function Shop({ products }: { products: Product[] }): ReactNode {
  const cart = useCart(products);
  const { lines, subtotal, discount, delivery, total } = cart.bill;

  return (
    <main>
      <ul className="plain">
        {lines.map(({ id, name, cents, stock, quantity }) => (
          <li key={id} className="row">
            <span style={{ flex: 1 }}>
              {name} <small>{euros(cents)}</small>
            </span>
            <button
              aria-label={`Remove one ${name}`}
              disabled={quantity === 0}
              onClick={() => cart.setQuantity(id, quantity - 1)}
            >
              −
            </button>
            <output aria-label={`${name} quantity`}>{quantity}</output>
            <button
              aria-label={`Add one ${name}`}
              disabled={quantity >= stock}
              onClick={() => cart.setQuantity(id, quantity + 1)}
            >
              +
            </button>
          </li>
        ))}
      </ul>
      <CouponForm cart={cart} />
      <article>
        <dl>
          <dt>Subtotal</dt>
          <dd>{euros(subtotal)}</dd>
          <dt>Discount</dt>
          <dd>{discount > 0 ? `−${euros(discount)}` : 'None'}</dd>
          <dt>Delivery</dt>
          <dd>{euros(delivery)}</dd>
          <dt>Total</dt>
          <dd>
            <output aria-label="Total">{euros(total)}</output>
          </dd>
        </dl>
      </article>
    </main>
  );
}
