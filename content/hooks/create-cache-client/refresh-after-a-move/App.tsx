import type { ReactNode } from 'react';
import { useAsyncCallback } from '@/hooks/useAsyncCallback';
import { useCachedFetch } from '@/hooks/useCachedFetch';
import { moveUser } from './api';

interface User {
  name: string;
  city: string;
}

export default function App(): ReactNode {
  const move = useAsyncCallback(moveUser, { exclusive: true });

  return (
    <main>
      <div className="grid">
        <Profile />
        <Offices />
      </div>
      <button onClick={() => move.run(1, 'Accra')}>
        {move.loading ? 'Moving…' : 'Move Amara to Accra'}
      </button>
      {move.error && <p role="alert">{move.error.message}</p>}
    </main>
  );
}

function Profile(): ReactNode {
  const user = useCachedFetch<User>('/api/users/1').data;
  const posts = useCachedFetch<unknown[]>('/api/posts?userId=1').data;
  return (
    <article aria-label="Profile">
      <h2>Amara</h2>
      {user && posts ? `${user.city}, ${posts.length} posts` : 'Loading…'}
    </article>
  );
}

function Offices(): ReactNode {
  const { data } = useCachedFetch<User[]>('/api/users');
  return (
    <article aria-label="Offices">
      <h2>Offices</h2>
      {data?.map((user) => user.city).join(', ') ?? 'Loading…'}
    </article>
  );
}
