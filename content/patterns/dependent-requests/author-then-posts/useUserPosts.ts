import { useFetch, type UseFetchResult } from '@/hooks/useFetch';

export interface Post {
  id: number;
  title: string;
}

/** Stays idle until there is an id. */
export function useUserPosts(id: number | undefined): UseFetchResult<Post[]> {
  return useFetch<Post[]>(id === undefined ? null : `/api/users/${id}/posts`);
}
