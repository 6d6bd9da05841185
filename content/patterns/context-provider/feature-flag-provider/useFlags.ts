import { createSafeContext } from '@/hooks/createSafeContext';

export interface Flags {
  newCheckout?: boolean;
  betaSearch?: boolean;
  freeShipping?: boolean;
}

export const [Provider, useFlags] = createSafeContext<Flags>('Flags');
