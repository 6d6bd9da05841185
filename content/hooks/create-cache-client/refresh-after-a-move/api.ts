import { createCacheClient } from '@/hooks/createCacheClient';

const cache = createCacheClient();

/** Saves the change, and resolves when the screen has caught up. */
export async function moveUser(id: number, city: string): Promise<void> {
  const response = await fetch(`/api/users/${id}`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ city }),
  });
  if (!response.ok) throw new Error('Could not save the move.');
  await cache.invalidatePrefix('/api/users');
}
