import { afterEach, expect, it, vi } from 'vitest';
import { createServer } from '.';

afterEach(() => vi.useRealTimers());

function start() {
  const server = createServer(() => {});
  return (line: string, body?: unknown, token = '') => {
    const [method, address] = line.split(' ') as [string, string];
    const { pathname: path, searchParams: query } = new URL(address, 'http://localhost');
    const headers = new Headers({ Authorization: `Bearer ${token}` });
    const reply = server.answer({ method, path, query, headers, text: JSON.stringify(body) ?? '' });
    return { status: reply.status, body: reply.text && JSON.parse(reply.text) };
  };
}

const names = (...list: string[]) => list.map((name) => ({ name }));

it.each([
  ['/api/users?q=CH', names('Chen Wei')],
  ['/api/users/1', { email: 'amara@example.com', timeZone: 'Africa/Lagos' }],
  ['/api/users/8/posts', []],
  ['/api/posts?userId=2', [{ id: 4 }, { id: 5 }, { id: 6 }]],
  ['/api/products', { total: 48, pageCount: 5, nextPage: 2 }],
  ['/api/products?page=48&pageSize=1', { items: names('Slate Flask'), nextPage: null }],
  ['/api/products?page=6', { items: [], nextPage: null }],
  ['/api/products?category=home&q=moss&sort=-price', { items: [{ price: 63 }, { price: 41 }] }],
  ['/api/search?q=lo', names('Lodz', 'London', 'Los Angeles')],
  ['/api/search?q=p', names('Palermo', 'Paris', 'Perth', 'Porto', 'Prague')],
  ['/api/search', []],
  ['/api/usernames/Admin', { available: false }],
  ['/api/translations/fr', { checkout: 'Commander' }],
])('serves %s', (url, body) => {
  expect(start()(`GET ${url}`)).toMatchObject({ status: 200, body });
});

it.each([
  ['GET /api/users/99', undefined, 404, 'No user with id 99.'],
  ['GET /api/nothing', undefined, 404, '/api/products'],
  ['GET /api/translations/constructor', undefined, 404, 'No translations'],
  ['GET /api/usernames/100%', undefined, 400, 'escape'],
  ['GET /api/products?page=0', undefined, 400, 'page must be'],
  ['GET /api/products?sort=size', undefined, 400, 'sort must be'],
  ['GET /api/status/99', undefined, 400, '200 to 599'],
  ['GET /api/events', undefined, 406, 'EventSource'],
  ['GET /api/me', undefined, 401, 'not logged in'],
  ['PUT /api/todos', {}, 405, 'takes GET, POST'],
  ['POST /api/todos', 'text', 400, 'JSON object'],
  ['POST /api/todos', { title: ' ' }, 422, 'Enter a title.'],
  ['POST /api/todos', { title: 'Please fail' }, 500, 'could not save'],
  ['POST /api/contact', { email: 'nope', message: 'Hi' }, 422, 'valid email'],
  ['PATCH /api/users/1', { name: '' }, 422, 'Enter a name.'],
  ['POST /api/login', { email: 'amara@example.com' }, 401, 'Wrong email or password.'],
  ['POST /api/signup', { name: 'A', email: 'amara@example.com' }, 422, 'already registered'],
])('refuses %s with %j', (line, body, status, message) => {
  const reply = start()(line, body);
  expect(reply.status).toBe(status);
  expect(reply.body.message).toContain(message);
});

it('keeps writes until the next server starts', () => {
  const ask = start();
  ask('DELETE /api/todos/3');
  ask('POST /api/todos', { title: 'Call home' });
  ask('PATCH /api/todos/1', { done: false });
  expect(ask('GET /api/todos').body).toMatchObject([{ done: false }, { id: 2 }, { id: 4 }]);
  ask('POST /api/posts/1/like');
  expect(ask('POST /api/posts/1/like').body).toMatchObject({ likes: 13, liked: true });
  expect(start()('GET /api/posts/1').body.likes).toBe(12);
});

it('is flaky in rounds', () => {
  const ask = start();
  expect([1, 2, 3, 4].map(() => ask('GET /api/flaky').status)).toEqual([503, 503, 200, 503]);
});

it('issues tokens that outlive the server, expire, refresh and end at logout', () => {
  vi.useFakeTimers();
  const account = { name: 'Zoë 李', email: 'zoe@example.com', password: 'long enough' };
  const first = start();
  expect(first('POST /api/signup', account).status).toBe(201);
  const { token } = first('POST /api/login', { ...account, expiresIn: 5000 }).body;

  const ask = start();
  vi.advanceTimersByTime(4999);
  expect(ask('GET /api/me', undefined, token).body.name).toBe('Zoë 李');
  const fresh = ask('POST /api/refresh', undefined, token).body.token;
  vi.advanceTimersByTime(1);
  expect(ask('GET /api/me', undefined, token).body.message).toBe('Your session has expired.');
  expect(ask('GET /api/me', undefined, fresh).status).toBe(200);
  ask('POST /api/logout', undefined, fresh);
  expect(ask('GET /api/me', undefined, fresh).status).toBe(401);
});
