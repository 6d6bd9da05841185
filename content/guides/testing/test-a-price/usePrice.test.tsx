import { renderHook } from '@testing-library/react';
import { expect, it } from 'vitest';
import { Currency, Discount, usePrice } from './usePrice';

function shop({ currency = 'GBP', discount = 0 }) {
  return ({ children }) => (
    <Currency value={currency}>
      <Discount value={discount}>{children}</Discount>
    </Currency>
  );
}

it.each([
  ['GBP', '£20.00'],
  ['EUR', '€20.00'],
])('formats %s', (currency, text) => {
  const wrapper = shop({ currency });
  const { result } = renderHook(() => usePrice(20), { wrapper });
  expect(result.current).toBe(text);
});

it('combines both providers', () => {
  const wrapper = shop({ currency: 'EUR', discount: 0.25 });
  const { result } = renderHook(() => usePrice(20), { wrapper });
  expect(result.current).toBe('€15.00');
});

it('names the missing provider', () => {
  const renderAlone = () => renderHook(() => usePrice(20));
  expect(renderAlone).toThrow('needs a <Currency>');
});
