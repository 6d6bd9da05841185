import type { ReactNode } from 'react';
import { useForm } from '@/hooks/useForm';
import { euros } from './price';
import type { Cart } from './useCart';

export function CouponForm({ cart }: { cart: Cart }): ReactNode {
  const { coupon, bill } = cart;
  const { field, errors, handleSubmit } = useForm({
    initialValues: { code: '' },
    onSubmit({ code }, { reset, setError }) {
      if (cart.applyCoupon(code)) reset();
      else setError('code', 'We don’t know that code.');
    },
  });

  return (
    <form onSubmit={handleSubmit}>
      <div className="row">
        <label>
          Coupon
          <input size={10} required {...field('code')} />
        </label>
        <button type="submit">Apply</button>
        {coupon && (
          <button type="button" onClick={cart.removeCoupon}>
            Remove {coupon.code}
          </button>
        )}
      </div>
      {errors.code && <p role="alert">{errors.code}</p>}
      <p role="status" className="muted">
        {coupon &&
          bill.shortfall > 0 &&
          `Add ${euros(bill.shortfall)} more to use ${coupon.code}.`}
      </p>
    </form>
  );
}
