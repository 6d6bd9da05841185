import { createSafeContext } from '@/hooks/createSafeContext';

export interface Stats {
  orders: number;
}

export interface Api {
  /** Keeps this client's answers apart in the cache. */
  name: string;
  getStats: (signal: AbortSignal) => Promise<Stats>;
}

export const [ApiProvider, useApiService] = createSafeContext<Api>('Api');
