import type { Line } from './useCartSlice';
import type { User } from './useUserSlice';

export interface Totals {
  count: number;
  subtotal: number;
  discount: number;
  total: number;
}

export function totalsOf(lines: Line[], user: User | null): Totals {
  const count = lines.reduce((sum, l) => sum + l.quantity, 0);
  const subtotal = lines.reduce((sum, l) => sum + l.cents * l.quantity, 0);
  const discount = user?.member ? Math.round(subtotal / 10) : 0;

  return { count, subtotal, discount, total: subtotal - discount };
}
