import { fieldsOf, trimmed, validate } from './fields';
import { find, json, searchTerm, type Routes } from './http';

export interface User {
  id: number;
  name: string;
  username: string;
  email: string;
  role: string;
  city: string;
  timeZone: string;
  joinedAt: string;
}

const people = [
  ['Amara Okafor', 'Engineer', 'Lagos', 'Africa', '2021-03-14'],
  ['Bruno Costa', 'Designer', 'Lisbon', 'Europe', '2021-11-02'],
  ['Chen Wei', 'Engineer', 'Shanghai', 'Asia', '2022-01-24'],
  ['Dalia Haddad', 'Manager', 'Beirut', 'Asia', '2022-06-06'],
  ['Elin Berg', 'Researcher', 'Stockholm', 'Europe', '2023-02-13'],
  ['Farid Rahimi', 'Support', 'Toronto', 'America', '2023-09-18'],
  ['Grace Miller', 'Writer', 'Chicago', 'America', '2024-04-08'],
  ['Hana Sato', 'Designer', 'Tokyo', 'Asia', '2025-01-20'],
] as const;

export function createUsers(): User[] {
  return people.map(([name, role, city, region, day], index) => {
    const username = name.replace(/ .*/, '').toLowerCase();
    const email = `${username}@example.com`;
    const timeZone = `${region}/${city}`;
    const joinedAt = `${day}T09:30:00Z`;
    return { id: index + 1, name, username, email, role, city, timeZone, joinedAt };
  });
}

export function userRoutes(users: User[]): Routes {
  return {
    'GET /api/users': ({ query }) =>
      json(users.filter(({ name }) => name.toLowerCase().includes(searchTerm(query)))),
    'GET /api/users/:id': (_, id) => json(find(users, id, 'user')),
    'PATCH /api/users/:id': (request, id) => {
      const user = find(users, id, 'user');
      const next = { ...user, ...fieldsOf(request) };
      const [name, role, city] = [next.name, next.role, next.city].map(trimmed);
      validate({
        name: !name && 'Enter a name.',
        role: !role && 'Enter a role.',
        city: !city && 'Enter a city.',
      });
      return json(Object.assign(user, { name, role, city }));
    },
    'GET /api/usernames/:id': (_, username) => {
      const taken = ['admin', ...users.map((user) => user.username)];
      return json({ username, available: !taken.includes(username.toLowerCase()) });
    },
  };
}
