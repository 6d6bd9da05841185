import { useFetch, type UseFetchResult } from '@/hooks/useFetch';

export interface User {
  id: number;
  name: string;
  username: string;
}

export function useUser(username: string): UseFetchResult<User> {
  const query = new URLSearchParams({ q: username });
  const search = useFetch<User[]>(`/api/users?${query}`);

  // The search is loose, so pick out the exact match.
  const data = search.data?.find((user) => user.username === username);
  return { ...search, data };
}
