import { totalsOf, type Totals } from './totals';
import { useCartSlice, type CartSlice } from './useCartSlice';
import { useUserSlice, type UserSlice } from './useUserSlice';

export interface AppState {
  account: UserSlice;
  cart: CartSlice;
  totals: Totals;
}

export function useAppState(): AppState {
  const account = useUserSlice();
  const cart = useCartSlice();

  // Depends on both slices, and is stored in neither.
  const totals = totalsOf(cart.lines, account.user);

  // The one action that crosses them.
  function signOut(): void {
    account.signOut();
    cart.clear();
  }

  return { account: { ...account, signOut }, cart, totals };
}
