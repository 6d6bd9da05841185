import { useState } from 'react';

export interface Coupon {
  code: string;
  percent?: number;
  cents?: number;
  /** The smallest subtotal that it counts for, in cents. */
  minimum?: number;
}

const COUPONS: Coupon[] = [
  { code: 'TENOFF', percent: 10 },
  { code: 'SAVE15', cents: 1500, minimum: 5000 },
];

interface Result {
  coupon: Coupon | undefined;
  apply: (text: string) => boolean;
  remove: () => void;
}

export function useCoupon(): Result {
  const [coupon, setCoupon] = useState<Coupon>();

  function apply(text: string): boolean {
    const found = COUPONS.find(
      ({ code }) => code === text.trim().toUpperCase(),
    );
    if (found) setCoupon(found);
    return found !== undefined;
  }

  return { coupon, apply, remove: () => setCoupon(undefined) };
}
