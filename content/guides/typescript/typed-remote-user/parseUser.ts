export interface User {
  name: string;
  city: string;
}

export function parseUser(body: unknown): User {
  if (
    body instanceof Object &&
    'name' in body &&
    typeof body.name === 'string' &&
    'city' in body &&
    typeof body.city === 'string'
  ) {
    return { name: body.name, city: body.city };
  }
  throw new Error('That is not a user: it needs a name and a city.');
}
