import { vi } from 'vitest';
import type { Resource } from './entry';

export interface Browser {
  /** The kinds of resource in use now. */
  held: () => Resource[];
  /** Opens connecting sockets, sends each a message, and answers waiting requests. */
  answer: () => void;
  /** Drops every socket and fails every request, which starts reconnects and retries. */
  fail: () => void;
}

/**
 * Turns jsdom into a browser that counts what hooks take from it. It differs from a server in
 * every way that a hook can see: stored values, clock, media, connection and window size.
 */
export function installBrowser(): Browser {
  for (const storage of [localStorage, sessionStorage]) storage.setItem('stored', '41');
  vi.useFakeTimers({ now: new Date('2031-05-06T07:08:09Z') });
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
  vi.stubGlobal('navigator', { onLine: false, clipboard: { writeText: async () => {} } });
  vi.stubGlobal('matchMedia', () => Object.assign(createTarget(), { matches: true }));

  const listeners = trackListeners();
  const observers = stubObservers();
  const sockets = stubSockets();
  const requests = stubFetch();

  return {
    held() {
      const counts = {
        timer: vi.getTimerCount(),
        listener: listeners.size,
        observer: observers.size,
        socket: sockets.size,
        request: requests.size,
      };
      return (Object.keys(counts) as Resource[]).filter((kind) => counts[kind] > 0);
    },
    answer() {
      for (const socket of [...sockets]) socket.answer();
      for (const settle of [...requests]) settle(true);
    },
    fail() {
      for (const socket of [...sockets]) socket.drop();
      for (const settle of [...requests]) settle(false);
    },
  };
}

/** A stand-in for a target that outlives components, marked so that its listeners are counted. */
function createTarget() {
  const target = document.createElement('div');
  target.dataset.probe = '';
  return target;
}

function trackListeners() {
  const live = new Set<unknown[]>();
  const identify = (target: unknown, [type, listener, options]: unknown[]) => [
    target,
    type,
    listener,
    Boolean(typeof options === 'object' ? (options as EventListenerOptions).capture : options),
  ];
  const find = (key: unknown[]) => [...live].find((kept) => kept.every((it, i) => it === key[i]));
  // React keeps listeners of its own on each root, and one for selection on the document.
  const counts = (target: unknown, type: string) =>
    target instanceof HTMLElement ? 'probe' in target.dataset : type !== 'selectionchange';

  // Vitest's `window` has its own copies of the two methods.
  for (const owner of [window, Node.prototype] as EventTarget[]) {
    const { addEventListener, removeEventListener } = owner;
    const targetOf = (self: EventTarget) => (owner === window ? window : self);
    vi.spyOn(owner, 'addEventListener').mockImplementation(function (this: EventTarget, ...args) {
      addEventListener.apply(this, args);
      const key = identify(targetOf(this), args);
      if (!counts(key[0], args[0]) || find(key)) return;
      live.add(key);
      (args[2] as AddEventListenerOptions)?.signal?.addEventListener('abort', () =>
        live.delete(key),
      );
    });
    vi.spyOn(owner, 'removeEventListener').mockImplementation(function (
      this: EventTarget,
      ...args
    ) {
      removeEventListener.apply(this, args);
      live.delete(find(identify(targetOf(this), args)) ?? []);
    });
  }
  return live;
}

function stubObservers() {
  const live = new Set<object>();
  class Observer {
    targets = new Set<Element>();
    observe(target: Element) {
      this.targets.add(target);
      live.add(this);
    }
    unobserve(target: Element) {
      this.targets.delete(target);
      if (!this.targets.size) live.delete(this);
    }
    disconnect() {
      this.targets.clear();
      live.delete(this);
    }
  }
  for (const kind of ['Resize', 'Intersection', 'Mutation']) {
    vi.stubGlobal(`${kind}Observer`, Observer);
  }
  return live;
}

function stubSockets() {
  const live = new Set<{ answer: () => void; drop: () => void }>();
  const connection = (closed: number, dropEvent: string) =>
    class extends EventTarget {
      static CONNECTING = 0;
      static OPEN = 1;
      static CLOSED = closed;
      readyState = 0;
      constructor() {
        super();
        live.add(this);
      }
      send() {}
      close() {
        this.readyState = closed;
        live.delete(this);
      }
      answer() {
        const opening = this.readyState === 0;
        this.readyState = 1;
        if (opening) this.emit(new Event('open'));
        this.emit(new MessageEvent('message', { data: '{"news":1}' }));
      }
      drop() {
        this.close();
        this.emit(new CloseEvent(dropEvent, { code: 1006 }));
      }
      emit(event: Event) {
        this.dispatchEvent(event);
        (Reflect.get(this, `on${event.type}`) as EventListener | undefined)?.(event);
      }
    };
  vi.stubGlobal('WebSocket', connection(3, 'close'));
  vi.stubGlobal('EventSource', connection(2, 'error'));
  return live;
}

function stubFetch() {
  const waiting = new Set<(ok: boolean) => void>();
  vi.stubGlobal('fetch', (_: string, { signal }: RequestInit = {}) => {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const settle = (ok: boolean) => {
        waiting.delete(settle);
        if (!ok) return reject(signal?.reason ?? new TypeError('Failed to fetch'));
        // A real body is read in a later task, which fake timers would not wait for.
        const text = async () => '{"items":["Oak"],"total":3}';
        resolve(Object.assign(new Response(), { text }));
      };
      waiting.add(settle);
      signal?.addEventListener('abort', () => settle(false));
    });
  });
  return waiting;
}
