import { useFetch, type UseFetchResult } from '@/hooks/useFetch';

export interface User {
  name: string;
  email: string;
}

/** Asks the server whose token this is. No token, no user. */
export function useUser(token: string | null): UseFetchResult<User> {
  return useFetch<User>(token === null ? null : '/api/me', {
    headers: { Authorization: `Bearer ${token}` },
  });
}
