import { useFetch, type UseFetchResult } from '@/hooks/useFetch';

export interface Quote {
  symbol: string;
  price: number;
}

export type Prices = UseFetchResult<Quote[]>;

export function usePrices(): Prices {
  return useFetch<Quote[]>('/api/prices');
}
