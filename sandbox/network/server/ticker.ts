import { after } from '../after';
import { json, type Routes } from './http';
import type { SocketEndpoint } from './sockets';

const BEAT = 1000;
/** They add up to nothing, so prices wander without drifting away. */
const changes = [1.5, -2, 0.5, -0.75, 1.25, -1, 0.5];

export function createTicker(): { routes: Routes; socket: SocketEndpoint } {
  const quotes = [
    { symbol: 'ACME', price: 100, change: 0 },
    { symbol: 'GLOBEX', price: 250, change: 0 },
    { symbol: 'INITECH', price: 40, change: 0 },
  ];
  const listeners = new Set<(text: string) => void>();
  let beats = 0;
  let stop = (): void => {};

  function beat(): void {
    const quote = quotes[beats % quotes.length]!;
    quote.change = changes[beats++ % changes.length]!;
    quote.price += quote.change;
    stop = after(BEAT, beat);
    listeners.forEach((send) => send(JSON.stringify(quote)));
  }

  return {
    routes: { 'GET /api/prices': () => json(quotes) },
    socket(send) {
      if (listeners.size === 0) stop = after(BEAT, beat);
      listeners.add(send);
      return {
        receive() {},
        leave() {
          listeners.delete(send);
          if (listeners.size === 0) stop();
        },
      };
    },
  };
}
