import type { ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';

export function Waterfall({ id }: { id: number }): ReactNode {
  const user = useFetch<{ name: string }>(`/api/users/${id}?delay=1000`);

  if (user.error) return <p role="alert">No answer.</p>;
  // Until this stops returning, PostCount can't even ask.
  if (!user.data) return <p>Loading…</p>;
  return (
    <p>
      {user.data.name}: <PostCount id={id} />
    </p>
  );
}

function PostCount({ id }: { id: number }): ReactNode {
  const posts = useFetch<unknown[]>(`/api/users/${id}/posts?delay=1000`);

  if (posts.error) return 'no answer';
  return posts.data ? `${posts.data.length} posts` : 'counting…';
}
