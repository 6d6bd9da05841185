import { act } from '@testing-library/react';
import { vi } from 'vitest';

export interface Deferred<T> {
  promise: Promise<T>;
  resolve: (value: T) => Promise<void>;
  reject: (reason: unknown) => Promise<void>;
}

/** A promise that the test settles. Both methods wait for React to catch up. */
export function deferred<T>(): Deferred<T> {
  let settle: [(value: T) => void, (reason: unknown) => void];
  const promise = new Promise<T>((...methods) => (settle = methods));
  return {
    promise,
    resolve: (value) => act(async () => settle[0](value)),
    reject: (reason) => act(async () => settle[1](reason)),
  };
}

/** Moves fake time, letting promises settle on the way. */
export async function advance(ms: number): Promise<void> {
  await act(() => vi.advanceTimersByTimeAsync(ms));
}

export interface FakeRequest {
  url: string;
  init: RequestInit & { signal: AbortSignal };
  /** Answers with `body`: a string as it is, anything else as JSON. */
  respond: (body: unknown, status?: number) => Promise<void>;
  /** Fails as fetch does when the network is down. */
  fail: () => Promise<void>;
}

/** Replaces `fetch`, and lists its calls. Each waits until the test answers. */
export function stubFetch(): FakeRequest[] {
  const requests: FakeRequest[] = [];
  vi.stubGlobal('fetch', (url: string, init: FakeRequest['init']) => {
    const { promise, resolve, reject } = deferred<Response>();
    requests.push({
      url,
      init,
      respond(body, status = 200) {
        const text = typeof body === 'string' ? body : JSON.stringify(body);
        const response = new Response(null, { status });
        // A browser reads a real body in a later task, which `act` would miss.
        response.text = async () => text;
        return resolve(response);
      },
      fail: () => reject(new TypeError('Failed to fetch')),
    });
    return new Promise((resolve, reject) => {
      init.signal.onabort = () => reject(init.signal.reason);
      promise.then(resolve, reject);
    });
  });
  return requests;
}

/** What a socket and a stream have in common, with the test as the server. */
class FakeConnection extends EventTarget {
  static readonly CONNECTING = 0;
  static readonly OPEN = 1;
  readyState = 0;
  url: string;
  settings: unknown;

  constructor(url: string, settings?: unknown) {
    super();
    if (url.includes(' ')) throw new SyntaxError(`Invalid URL: ${url}`);
    this.url = url;
    this.settings = settings;
  }

  accept(): void {
    this.readyState = 1;
    this.emit(new Event('open'));
  }

  /** Delivers `message`: a string as it is, anything else as JSON. */
  deliver(message: unknown, type: string = 'message'): void {
    const data =
      typeof message === 'string' ? message : JSON.stringify(message);
    this.emit(new MessageEvent(type, { data }));
  }

  protected emit(event: Event): void {
    act(() => {
      this.dispatchEvent(event);
      const handler: unknown = Reflect.get(this, `on${event.type}`);
      if (typeof handler === 'function') handler(event);
    });
  }
}

export class FakeSocket extends FakeConnection {
  static readonly CLOSED = 3;
  sent: unknown[] = [];

  send(data: unknown): void {
    if (this.readyState !== 1) throw new Error('The socket is not open.');
    this.sent.push(data);
  }

  close(): void {
    this.readyState = FakeSocket.CLOSED;
  }

  drop(code: number = 1006): void {
    this.close();
    this.emit(new CloseEvent('close', { code }));
  }
}

export class FakeStream extends FakeConnection {
  static readonly CLOSED = 2;

  close(): void {
    this.readyState = FakeStream.CLOSED;
  }

  /** The connection is cut, and the browser will reconnect. */
  drop(): void {
    this.readyState = 0;
    this.emit(new Event('error'));
  }

  /** The server answers with an error, and the browser gives up. */
  refuse(): void {
    this.close();
    this.emit(new Event('error'));
  }
}

/** Replaces `WebSocket`, and lists the sockets made. */
export function stubWebSocket(): FakeSocket[] {
  return stubClass('WebSocket', FakeSocket);
}

/** Replaces `EventSource`, and lists the streams made. */
export function stubEventSource(): FakeStream[] {
  return stubClass('EventSource', FakeStream);
}

function stubClass<T>(name: string, Fake: new (url: string) => T): T[] {
  const made: T[] = [];
  const construct = (_: unknown, args: unknown[]): object => {
    const instance = Reflect.construct(Fake, args);
    made.push(instance);
    return instance;
  };
  vi.stubGlobal(name, new Proxy(Fake, { construct }));
  return made;
}
