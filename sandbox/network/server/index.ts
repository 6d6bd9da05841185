import type { ChatPost } from '../types';
import { authRoutes } from './auth';
import { createChat, type Chat } from './chat';
import { cityRoutes } from './cities';
import { contactRoutes } from './contact';
import { dashboardRoutes } from './dashboard';
import { faultRoutes } from './faults';
import { noContent, problem, type Incoming, type Routes } from './http';
import { postRoutes } from './posts';
import { productRoutes } from './products';
import { createRouter, type Router } from './router';
import { membersOnly, withHeartbeat, type SocketEndpoint } from './sockets';
import { streams, type Stream } from './streams';
import { createTicker } from './ticker';
import { todoRoutes } from './todos';
import { translationRoutes } from './translations';
import { createUsers, userRoutes } from './users';

export interface Server extends Router {
  sockets: ReadonlyMap<string, SocketEndpoint>;
  streams: ReadonlyMap<string, Stream>;
  chat: Chat;
}

const streamRoutes: Routes = Object.fromEntries(
  [...streams].map(([path, stream]) => [
    `GET ${path}`,
    ({ headers }: Incoming) =>
      stream((Number(headers.get('Last-Event-ID')) || 0) + 1)
        ? problem(406, `${path} is an event stream. Open it with EventSource.`)
        : noContent,
  ]),
);

/** A server with fresh data. It knows nothing of latency, or of the browser's classes. */
export function createServer(relay: (post: ChatPost) => void): Server {
  const users = createUsers();
  const chat = createChat(relay);
  const ticker = createTicker();

  const router = createRouter({
    ...userRoutes(users),
    ...postRoutes(users),
    ...productRoutes,
    ...cityRoutes,
    ...translationRoutes,
    ...dashboardRoutes(),
    ...ticker.routes,
    ...chat.routes,
    ...todoRoutes(),
    ...contactRoutes(),
    ...authRoutes(users),
    ...faultRoutes(),
    ...streamRoutes,
  });

  const sockets = new Map<string, SocketEndpoint>([
    ['/ws/chat', withHeartbeat(chat.socket)],
    ['/ws/ticker', withHeartbeat(ticker.socket)],
    ['/ws/echo', withHeartbeat((send) => ({ receive: send }))],
    ['/ws/members', withHeartbeat(membersOnly)],
    ['/ws/down', () => null],
    ['/ws/silent', () => ({ receive() {} })],
  ]);

  return { ...router, sockets, streams, chat };
}
