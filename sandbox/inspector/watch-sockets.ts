import { readerCalling, track } from './leaks';

type SocketClass = new (...args: unknown[]) => { readyState: number };

/** For both classes, the states below this are "connecting" and "open". */
const CLOSING = 2;

/** The demo network assigns its own classes later, so this watches whatever is assigned. */
export function watchSockets(): void {
  for (const name of ['WebSocket', 'EventSource']) {
    function construct(type: SocketClass, args: unknown[], newTarget: unknown): object {
      const socket = Reflect.construct(type, args, newTarget as SocketClass);
      const place = readerCalling(construct);
      const label = `${name} to ${String(args[0])}`;
      if (place)
        track({ kind: 'socket', label, place, isAlive: () => socket.readyState < CLOSING });
      return socket;
    }

    let current: SocketClass = Reflect.get(self, name);
    Object.defineProperty(self, name, {
      configurable: true,
      get: () => current,
      set: (type: SocketClass) => (current = new Proxy(type, { construct })),
    });
  }
}
