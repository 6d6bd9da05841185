import { localPath, resolve, shortUrl, unreachable } from './address';
import { defineHandlers } from './handlers';
import { after } from './after';
import { latencyFor, type NetworkContext } from './context';
import type { LogRow } from './log';
import type { SocketData, SocketPeer } from './server/sockets';

const states = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 } as const;
const ABNORMAL = 1006;
const NO_CODE = 1005;

const describe = (data: SocketData): string => (typeof data === 'string' ? data : '(binary)');

function socketUrl(address: string | URL): URL {
  const url = resolve(address);
  if (!url || !/^(ws|http)s?:$/.test(url.protocol) || url.href.includes('#')) {
    throw new DOMException(`"${address}" is not a WebSocket URL.`, 'SyntaxError');
  }
  url.protocol = url.protocol.replace('http', 'ws');
  return url;
}

/** Copies binary data, since the caller may reuse its buffer once `send` returns. */
function snapshot(data: unknown): SocketData {
  if (data instanceof Blob) return data;
  const isBuffer = data instanceof ArrayBuffer || ArrayBuffer.isView(data);
  return isBuffer ? new Blob([data as BufferSource]) : String(data);
}

export function createWebSocket(network: NetworkContext): typeof WebSocket {
  class DemoWebSocket extends EventTarget {
    readonly url: string;
    readonly extensions = '';
    readonly bufferedAmount = 0;
    binaryType: BinaryType = 'blob';
    protocol = '';

    #state: number = states.CONNECTING;
    #url: URL;
    #row: LogRow;
    #peer: SocketPeer | null = null;
    #outbox: SocketData[] = [];
    #cancelOpening: () => void;

    constructor(address: string | URL, protocols: string | string[] = []) {
      super();
      defineHandlers(this, ['open', 'message', 'error', 'close']);
      this.#url = socketUrl(address);
      this.url = this.#url.href;
      this.#row = network.log('WS', shortUrl(this.#url), 'connecting');
      this.#cancelOpening = after(latencyFor(network, this.#url), () => this.#open(protocols));
      network.connections.add(this.#drop);
    }

    get readyState(): number {
      return this.#state;
    }

    send(data: unknown): void {
      if (this.#state === states.CONNECTING) {
        throw new DOMException('Cannot send: the socket is still connecting.', 'InvalidStateError');
      }
      if (this.#state !== states.OPEN) return;
      const message = snapshot(data);
      this.#row.add('sent', describe(message));
      // Each timer takes the oldest message, so they stay in order when the latency changes.
      this.#outbox.push(message);
      after(latencyFor(network, this.#url), () => {
        const oldest = this.#outbox.shift();
        if (oldest !== undefined) this.#peer?.receive(oldest);
      });
    }

    close(code?: number, reason = ''): void {
      if (code !== undefined && code !== 1000 && !(code >= 3000 && code <= 4999)) {
        const message = `The close code must be 1000, or from 3000 to 4999, not ${code}.`;
        throw new DOMException(message, 'InvalidAccessError');
      }
      if (new TextEncoder().encode(reason).length > 123) {
        throw new DOMException('The close reason must be at most 123 bytes.', 'SyntaxError');
      }
      if (this.#state >= states.CLOSING) return;
      const wasOpen = this.#state === states.OPEN;
      this.#state = states.CLOSING;
      this.#release();
      this.#row.end('closed');
      const sentCode = code ?? (reason ? 1000 : NO_CODE);
      after(0, () => (wasOpen ? this.#closed(sentCode, reason) : this.#fail()));
    }

    #open(protocols: string | string[]): void {
      const { sockets } = network.server;
      const endpoint = sockets.get(localPath(this.#url));
      if (!endpoint) {
        // An error event carries no reason, so browsers print it too.
        const message = unreachable(this.#url, [...sockets.keys()]);
        console.error(message);
        this.#row.add('note', message);
      } else if (!network.settings.offline) {
        this.#peer = endpoint((data) => this.#deliver(data), this.#url.searchParams, this.#dismiss);
      }
      if (!this.#peer) return this.#fail();
      this.#state = states.OPEN;
      this.protocol = [protocols].flat()[0] ?? '';
      this.#row.opened();
      this.dispatchEvent(new Event('open'));
    }

    #deliver(message: SocketData): void {
      const emit = (data: SocketData | ArrayBuffer): void => {
        if (this.#state !== states.OPEN) return;
        this.#row.add('received', describe(message));
        this.dispatchEvent(new MessageEvent('message', { data, origin: this.#url.origin }));
      };
      if (typeof message === 'string' || this.binaryType === 'blob') emit(message);
      else void message.arrayBuffer().then(emit);
    }

    /** The server closes the socket. */
    #dismiss = (code: number, reason: string): void => {
      this.#release();
      this.#row.add('note', `The server closed it with code ${code}: ${reason}`);
      this.#row.end('closed');
      this.#closed(code, reason);
    };

    #drop = (): void => {
      if (this.#state === states.CONNECTING) return this.#fail();
      // What was sent before a clean close still arrives. After a drop it is lost.
      this.#outbox = [];
      this.#release();
      this.#row.end('dropped');
      this.#closed(ABNORMAL);
    };

    #fail(): void {
      this.#release();
      this.#row.end('failed');
      this.#state = states.CLOSED;
      this.dispatchEvent(new Event('error'));
      this.#closed(ABNORMAL);
    }

    #release(): void {
      this.#cancelOpening();
      this.#peer?.leave?.();
      network.connections.delete(this.#drop);
    }

    #closed(code: number, reason = ''): void {
      this.#state = states.CLOSED;
      this.dispatchEvent(new CloseEvent('close', { code, reason, wasClean: code !== ABNORMAL }));
    }
  }

  Object.assign(DemoWebSocket.prototype, states);
  // The constants and on… properties are added at run time, where the compiler can't see them.
  return Object.assign(DemoWebSocket, states) as unknown as typeof WebSocket;
}
