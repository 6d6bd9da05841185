import type { ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';

export function Parallel({ id }: { id: number }): ReactNode {
  const user = useFetch<{ name: string }>(`/api/users/${id}?delay=1000`);
  const posts = useFetch<unknown[]>(`/api/users/${id}/posts?delay=1000`);

  if (user.error || posts.error) return <p role="alert">No answer.</p>;
  if (!user.data || !posts.data) return <p>Loading…</p>;
  return (
    <p>
      {user.data.name}: {posts.data.length} posts
    </p>
  );
}
