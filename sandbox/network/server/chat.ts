import { after } from '../after';
import type { ChatPost } from '../types';
import { failIfAsked, fieldsOf, isFields, parseLoosely, trimmed, validate } from './fields';
import { json, type Routes } from './http';
import type { SocketEndpoint } from './sockets';

const ROOM = 'general';
const HISTORY = 200;
const BOT_DELAY = 1000;

interface Message extends ChatPost {
  id: string;
  sentAt: string;
}

export interface Chat {
  /** Stores a post and sends it to its room. */
  add(post: ChatPost): Message;
  routes: Routes;
  socket: SocketEndpoint;
}

/** `relay` is told of each post made here, for other copies of the server. */
export function createChat(relay: (post: ChatPost) => void): Chat {
  const messages: Message[] = [];
  const listeners = new Set<(message: Message) => void>();
  let lastId = 0;

  function add(post: ChatPost): Message {
    const message = { id: String(++lastId), ...post, sentAt: new Date().toISOString() };
    if (messages.push(message) > HISTORY) messages.shift();
    listeners.forEach((listener) => listener(message));
    return message;
  }

  function publish(room: string, user: unknown, text: string): Message {
    const post = { room, user: trimmed(user) || 'You', text };
    relay(post);
    return add(post);
  }

  add({ room: ROOM, user: 'Amara', text: 'Morning, all.' });
  add({ room: ROOM, user: 'Bruno', text: 'The release is out.' });

  const routes: Routes = {
    'GET /api/messages': ({ query }) =>
      json(messages.filter(({ room }) => room === (query.get('room') || ROOM))),
    'POST /api/messages': (request) => {
      const fields = fieldsOf(request);
      const text = trimmed(fields.text);
      validate({ text: !text && 'Enter a message.' });
      failIfAsked(text);
      return json(publish(request.query.get('room') || ROOM, fields.user, text), 201);
    },
  };

  const socket: SocketEndpoint = (send, query) => {
    const room = query.get('room') || ROOM;
    const listener = (message: Message): void => {
      if (message.room === room) send(JSON.stringify(message));
    };
    listeners.add(listener);
    return {
      receive(data) {
        if (typeof data !== 'string') return;
        const value = parseLoosely(data);
        const fields = isFields(value) ? value : { text: data };
        const text = trimmed(fields.text);
        if (!text) return;
        publish(room, fields.user, text);
        if (query.has('bot')) after(BOT_DELAY, () => publish(room, 'Bot', `You said: ${text}`));
      },
      leave: () => listeners.delete(listener),
    };
  };

  return { add, routes, socket };
}
