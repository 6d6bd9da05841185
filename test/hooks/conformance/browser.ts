import { vi } from 'vitest';
import type { Resource } from './entry';

export interface Browser {
  /** The kinds of resource in use now. */
  held: () => Resource[];
  /** Opens connecting sockets, sends each a message, and answers waiting requests. */
  answer: () => void;
  /** Drops every socket and fails every request, which starts reconnects and retries. */
  fail: () => void;
  /** Answers only what waits for a first answer: requests, new sockets and new observers. */
  reply: () => void;
  /** Whether `reply` has anything to answer. */
  owesReply: () => boolean;
  traffic: Traffic;
}

/** Everything that hooks have asked of the network so far. */
export interface Traffic {
  /** The URL of each GET request, socket and stream. To repeat one only wastes time. */
  reads: string[];
  /** Every other request, and each message sent. To repeat or lose one is a fault. */
  writes: string[];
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
  const traffic: Traffic = { reads: [], writes: [] };
  const sockets = stubSockets(traffic);
  const requests = stubFetch(traffic);
  const unanswered = () => [
    ...[...sockets].filter((it) => it.readyState === 0).map((it) => () => it.accept()),
    ...[...observers].filter((it) => it.unreported.size > 0).map((it) => () => it.report()),
    ...[...requests].map((settle) => () => settle(true)),
  ];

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
    reply: () => unanswered().forEach((answer) => answer()),
    owesReply: () => unanswered().length > 0,
    traffic,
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
  const live = new Set<Observer>();
  class Observer {
    targets = new Set<Element>();
    unreported = new Set<Element>();
    constructor(private callback: (entries: object[], observer: Observer) => void) {}
    report() {
      const targets = [...this.unreported].filter((target) => this.targets.has(target));
      this.unreported.clear();
      const inView = { isIntersecting: true, intersectionRatio: 1 };
      if (targets.length === 0) return;
      this.callback(
        targets.map((target) => ({ target, ...inView })),
        this,
      );
    }
    observe(target: Element) {
      this.targets.add(target);
      this.unreported.add(target);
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

function stubSockets(traffic: Traffic) {
  const live = new Set<{ readyState: number } & Record<'accept' | 'answer' | 'drop', () => void>>();
  const greeted = new Set<string>();
  const connection = (closed: number, dropEvent: string) =>
    class extends EventTarget {
      static CONNECTING = 0;
      static OPEN = 1;
      static CLOSED = closed;
      readyState = 0;
      constructor(public url: string) {
        super();
        traffic.reads.push(url);
        live.add(this);
      }
      send(message: unknown) {
        traffic.writes.push(`send ${message}`);
      }
      close() {
        this.readyState = closed;
        live.delete(this);
      }
      /** Opens. Each URL has one message, which a later connection does not get again. */
      accept() {
        if (!greeted.has(this.url)) {
          greeted.add(this.url);
          return this.answer();
        }
        this.readyState = 1;
        this.emit(new Event('open'));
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

function stubFetch(traffic: Traffic) {
  const waiting = new Set<(ok: boolean) => void>();
  vi.stubGlobal('fetch', (url: string, { signal, method = 'GET' }: RequestInit = {}) => {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      if (method === 'GET') traffic.reads.push(url);
      else traffic.writes.push(`${method} ${url}`);
      const settle = (ok: boolean) => {
        waiting.delete(settle);
        if (!ok) return reject(signal?.reason ?? new TypeError('Failed to fetch'));
        // A real body is read in a later task, which fake timers would not wait for.
        const text = async () => JSON.stringify({ items: ['Oak'], total: 3, path: pathOf(url) });
        resolve(Object.assign(new Response(), { text }));
      };
      waiting.add(settle);
      signal?.addEventListener('abort', () => settle(false));
    });
  });
  return waiting;
}

/** Tells one URL's data from another's. It leaves out the part that names the mounted component. */
function pathOf(url: string) {
  return String(url).replace(/mount-\d+/, 'mount');
}
