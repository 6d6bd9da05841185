import { vi } from 'vitest';

/** One request or connection. It can be answered even after the hook has dropped it. */
export interface Call {
  kind: 'request' | 'connection';
  /** The argument that it was made for: the last part of its URL's path. */
  arg: string;
  /** What a good answer holds. No two calls have the same. */
  text: string;
  outcome?: 'answered' | 'failed';
  dropped: () => boolean;
  answer: () => void;
  fail: () => void;
}

/** A hook that passes this is in a loop, and would never give the test control again. */
const FUSE = 200;

/** Replaces `fetch`, `WebSocket` and `EventSource`, and lists their calls. */
export function installServer(): Call[] {
  const calls: Call[] = [];

  function add(kind: Call['kind'], url: string, dropped, answer, fail) {
    if (calls.length >= FUSE) throw new Error(`More than ${FUSE} calls.`);
    const arg = url.split('?')[0].split('/').at(-1);
    const call: Call = {
      kind,
      arg,
      text: `${arg}#${calls.length}`,
      dropped,
      answer() {
        call.outcome = 'answered';
        answer(call.text);
      },
      fail() {
        call.outcome = 'failed';
        fail();
      },
    };
    calls.push(call);
  }

  // It ignores the signal, as many loaders do, so late answers do arrive.
  vi.stubGlobal(
    'fetch',
    (url, init) =>
      new Promise((resolve, reject) =>
        add(
          'request',
          url,
          () => init?.signal?.aborted ?? false,
          (text) => resolve({ ok: true, text: async () => JSON.stringify(text) }),
          () => reject(new TypeError('Failed to fetch')),
        ),
      ),
  );

  const connection = (CLOSED: number, failure: () => Event) =>
    class extends EventTarget {
      static CONNECTING = 0;
      static OPEN = 1;
      static CLOSED = CLOSED;
      readyState = 0;

      constructor(url: string) {
        super();
        const answer = (data) => {
          if (this.readyState === CLOSED) return;
          this.readyState = 1;
          this.emit(new Event('open'));
          this.emit(new MessageEvent('message', { data }));
        };
        const fail = () => {
          this.close();
          this.emit(failure());
        };
        add('connection', url, () => this.readyState === CLOSED, answer, fail);
      }
      close() {
        this.readyState = CLOSED;
      }
      emit(event: Event) {
        this.dispatchEvent(event);
        this[`on${event.type}`]?.(event);
      }
    };
  vi.stubGlobal(
    'WebSocket',
    connection(3, () => new CloseEvent('close', { code: 1006 })),
  );
  vi.stubGlobal(
    'EventSource',
    connection(2, () => new Event('error')),
  );

  return calls;
}
