async function get<T>(url: string, signal: AbortSignal): Promise<T> {
  const response = await fetch(url, { signal });
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

export interface Author {
  name: string;
  posts: { id: number; title: string }[];
}

export async function getAuthor(
  id: string,
  signal: AbortSignal,
): Promise<Author> {
  const [user, posts] = await Promise.all([
    get<{ name: string }>(`/api/users/${id}`, signal),
    get<Author['posts']>(`/api/users/${id}/posts`, signal),
  ]);
  return { name: user.name, posts };
}
