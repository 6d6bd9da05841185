import { localPath, resolve, shortUrl, unreachable } from './address';
import { defineHandlers } from './handlers';
import { after } from './after';
import { latencyFor, type NetworkContext } from './context';
import type { LogRow } from './log';
import type { Stream } from './server/streams';
import type { Outcome } from './types';

const states = { CONNECTING: 0, OPEN: 1, CLOSED: 2 } as const;
const RETRY = 1000;
const EVENT_GAP = 1000;

export function createEventSource(network: NetworkContext): typeof EventSource {
  class DemoEventSource extends EventTarget {
    readonly url: string;
    readonly withCredentials: boolean;

    #state: number = states.CONNECTING;
    #url: URL;
    #row: LogRow | undefined;
    #lastId = 0;
    /** There is one next step at a time: opening, the next event, or the retry. */
    #cancelStep = (): void => {};

    constructor(address: string | URL, init?: EventSourceInit) {
      super();
      defineHandlers(this, ['open', 'message', 'error']);
      const url = resolve(address);
      if (!url) throw new DOMException(`"${address}" is not a URL.`, 'SyntaxError');
      this.#url = url;
      this.url = url.href;
      this.withCredentials = Boolean(init?.withCredentials);
      this.#connect();
    }

    get readyState(): number {
      return this.#state;
    }

    close(): void {
      this.#end('closed');
      this.#state = states.CLOSED;
    }

    #connect(): void {
      this.#row = network.log('SSE', shortUrl(this.#url), 'connecting');
      if (this.#lastId) this.#row.add('sent', `Last-Event-ID: ${this.#lastId}`);
      network.connections.add(this.#drop);
      this.#cancelStep = after(latencyFor(network, this.#url), () => this.#open());
    }

    #open(): void {
      const { streams } = network.server;
      const stream = streams.get(localPath(this.#url));
      if (!stream) {
        // An error event carries no reason, so browsers print it too.
        const message = unreachable(this.#url, [...streams.keys()]);
        console.error(message);
        this.#row?.add('note', message);
        return this.#giveUp('failed');
      }
      if (network.settings.offline) return this.#retry('failed');
      // 204 is how a server tells an EventSource to stop reconnecting.
      if (!stream(this.#lastId + 1)) return this.#giveUp(204);
      this.#state = states.OPEN;
      this.#row?.opened();
      this.#awaitEvent(stream);
      this.dispatchEvent(new Event('open'));
    }

    #awaitEvent(stream: Stream): void {
      const event = stream(this.#lastId + 1);
      if (!event) {
        this.#cancelStep = after(0, () => this.#retry('closed'));
        return;
      }
      this.#cancelStep = after(EVENT_GAP, () => {
        const data = JSON.stringify(event.data);
        const lastEventId = String(++this.#lastId);
        this.#row?.add('received', `${event.type}: ${data}`);
        // Before the listeners run, so that one that calls close() cancels it.
        this.#awaitEvent(stream);
        const { origin } = this.#url;
        this.dispatchEvent(new MessageEvent(event.type, { data, lastEventId, origin }));
      });
    }

    #drop = (): void => this.#retry(this.#state === states.OPEN ? 'dropped' : 'failed');

    #retry(outcome: Outcome): void {
      this.#end(outcome);
      this.#state = states.CONNECTING;
      this.#cancelStep = after(RETRY, () => this.#connect());
      this.dispatchEvent(new Event('error'));
    }

    #giveUp(outcome: Outcome): void {
      this.#end(outcome);
      this.#state = states.CLOSED;
      this.dispatchEvent(new Event('error'));
    }

    #end(outcome: Outcome): void {
      this.#cancelStep();
      this.#row?.end(outcome);
      network.connections.delete(this.#drop);
    }
  }

  Object.assign(DemoEventSource.prototype, states);
  // The constants and on… properties are added at run time, where the compiler can't see them.
  return Object.assign(DemoEventSource, states) as unknown as typeof EventSource;
}
