import type { LoadedPage } from '@/hooks/useInfiniteScroll';

export interface Product {
  id: number;
  name: string;
  wanted?: boolean;
}

export async function getProducts(
  page: number,
  signal: AbortSignal,
): Promise<LoadedPage<Product>> {
  const url = `/api/products?page=${page}&pageSize=3`;
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error('Could not load more products.');
  const { items, nextPage } = await response.json();
  return { items, hasMore: nextPage !== null };
}
