interface User {
  name: string;
  role: string;
  city: string;
}

const cache = new Map<number, Promise<User>>();

async function load(id: number): Promise<User> {
  const response = await fetch(`/api/users/${id}`);
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return response.json();
}

// Not async: that would wrap the promise in a new one.
export function getUser(id: number): Promise<User> {
  const promise = cache.get(id) ?? load(id);
  cache.set(id, promise);
  return promise;
}
