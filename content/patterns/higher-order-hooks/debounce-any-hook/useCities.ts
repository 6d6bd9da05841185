import { useFetch, type UseFetchResult } from '@/hooks/useFetch';

interface City {
  id: number;
  name: string;
}

export function useCities(query: string): UseFetchResult<City[]> {
  const url = `/api/search?q=${encodeURIComponent(query)}`;
  return useFetch<City[]>(query ? url : null);
}
