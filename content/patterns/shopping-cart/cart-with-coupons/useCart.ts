import { price, type Bill, type Product } from './price';
import { useCoupon, type Coupon } from './useCoupon';
import { useQuantities } from './useQuantities';

export interface Cart {
  bill: Bill;
  coupon: Coupon | undefined;
  setQuantity: (id: number, quantity: number) => void;
  /** Returns false if there is no such code. */
  applyCoupon: (code: string) => boolean;
  removeCoupon: () => void;
}

export function useCart(products: Product[]): Cart {
  const { quantities, setQuantity } = useQuantities();
  const { coupon, apply, remove } = useCoupon();
  const bill = price(products, quantities, coupon);

  return {
    bill,
    coupon,
    setQuantity,
    applyCoupon: apply,
    removeCoupon: remove,
  };
}
