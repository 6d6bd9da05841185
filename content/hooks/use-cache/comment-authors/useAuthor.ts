import { useCache, type UseCacheResult } from '@/hooks/useCache';

interface Author {
  name: string;
  city: string;
}

export function useAuthor(id: number): UseCacheResult<Author> {
  return useCache(`author:${id}`, async (signal) => {
    const response = await fetch(`/api/users/${id}`, { signal });
    if (!response.ok) throw new Error('Could not load the author.');
    return response.json();
  });
}

export async function moveAuthor(id: number, city: string): Promise<void> {
  const response = await fetch(`/api/users/${id}`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ city }),
  });
  if (!response.ok) throw new Error('Could not save the move.');
}
