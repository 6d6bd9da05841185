import { useState } from 'react';
import { useFetch } from '@/hooks/useFetch';
import { usePagination } from '@/hooks/usePagination';
import type { Page, Products } from './types';

export function useProducts(): Products {
  const [category, setCategory] = useState('');
  const [total, setTotal] = useState<number>();
  const pages = usePagination({ total, pageSize: 4 });

  // The URL follows the page.
  const query = new URLSearchParams({
    page: String(pages.page),
    pageSize: String(pages.pageSize),
    category,
  });
  const { data, error, loading, refetch } = useFetch<Page>(
    `/api/products?${query}`,
    { keepPreviousData: true },
  );

  // The page count follows the response.
  if (data && data.total !== total) setTotal(data.total);

  // A new category starts on page 1.
  function chooseCategory(next: string): void {
    setCategory(next);
    pages.setPage(1);
  }

  return {
    // After a failure, the kept items belong to some other page.
    items: data && !error ? data.items : [],
    loading,
    error,
    retry: refetch,
    category,
    chooseCategory,
    page: pages.page,
    pageCount: pages.pageCount,
    next: pages.next,
    previous: pages.previous,
  };
}
