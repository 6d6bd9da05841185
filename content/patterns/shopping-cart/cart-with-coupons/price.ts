import type { Coupon } from './useCoupon';
import type { Quantities } from './useQuantities';

export interface Product {
  id: number;
  name: string;
  /** In euros, as the server sends it. */
  price: number;
  stock: number;
}

/** Every amount is in whole cents. */
export interface Bill {
  lines: (Product & { cents: number; quantity: number })[];
  subtotal: number;
  /** How much more the coupon needs before it counts. */
  shortfall: number;
  discount: number;
  delivery: number;
  total: number;
}

export function price(
  products: Product[],
  quantities: Quantities,
  coupon: Coupon | undefined,
): Bill {
  const lines = products.map((product) => ({
    ...product,
    cents: Math.round(product.price * 100),
    quantity: Math.min(quantities[product.id] ?? 0, product.stock),
  }));
  const subtotal = lines.reduce(
    (sum, line) => sum + line.cents * line.quantity,
    0,
  );

  const { minimum = 0, percent = 0, cents = 0 } = coupon ?? {};
  const shortfall = Math.max(minimum - subtotal, 0);
  const offer = cents + Math.round((subtotal * percent) / 100);
  const discount = shortfall > 0 ? 0 : Math.min(offer, subtotal);

  const goods = subtotal - discount;
  const delivery = subtotal === 0 || goods >= 6000 ? 0 : 490;

  const total = goods + delivery;
  return { lines, subtotal, shortfall, discount, delivery, total };
}

export function euros(cents: number): string {
  return (cents / 100).toLocaleString('en-IE', {
    style: 'currency',
    currency: 'EUR',
  });
}
