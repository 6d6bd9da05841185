import { createContext, useContext } from 'react';

export const Currency = createContext<string | null>(null);
export const Discount = createContext(0);

export function usePrice(amount: number): string {
  const currency = useContext(Currency);
  const discount = useContext(Discount);
  if (currency === null) {
    throw new Error('usePrice needs a <Currency> above it.');
  }

  const price = amount * (1 - discount);
  return price.toLocaleString('en-GB', { style: 'currency', currency });
}
