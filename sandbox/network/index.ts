import { either } from './either';
import { createEventSource } from './event-source';
import { createFetch } from './fetch';
import type { NetworkContext } from './context';
import { createLog } from './log';
import { createServer } from './server';
import {
  defaultSettings,
  type NetworkCommand,
  type NetworkReport,
  type NetworkSettings,
} from './types';
import { createWebSocket } from './web-socket';

export interface DemoNetworkOptions {
  /** Told about every request and connection. */
  report?: (report: NetworkReport) => void;
  /** Sends URLs that the demo server doesn't have to the real network, instead of failing. */
  passThrough?: boolean;
  settings?: Partial<NetworkSettings>;
}

export interface DemoNetwork {
  command(command: NetworkCommand): void;
}

/** Some of them reconnect as they are cut, so this works from a copy. */
function cutAll(cuts: Set<() => void>): void {
  for (const cut of [...cuts]) if (cuts.has(cut)) cut();
}

/** Makes `fetch`, `WebSocket` and `EventSource` reach a simulated server. Call it before the app. */
export function installDemoNetwork(options: DemoNetworkOptions = {}): DemoNetwork {
  const { report = () => {}, passThrough = false } = options;
  const settings = { ...defaultSettings, ...options.settings };
  const server = createServer((post) => report({ type: 'chat', post }));
  const log = createLog((entry) => report({ type: 'entry', entry }));
  const network: NetworkContext = {
    server,
    settings,
    log,
    report,
    requests: new Set(),
    connections: new Set(),
  };

  const { fetch, WebSocket, EventSource } = globalThis;
  const Socket = createWebSocket(network);
  const Source = createEventSource(network);
  Object.assign(globalThis, {
    fetch: createFetch(network, fetch.bind(globalThis), passThrough),
    WebSocket: passThrough ? either(Socket, WebSocket, server.sockets) : Socket,
    EventSource: passThrough ? either(Source, EventSource, server.streams) : Source,
  });

  // With no real network behind it, a demo is online even when the computer is not.
  const hideReal = (event: Event): void => {
    if (event.isTrusted && !passThrough) event.stopImmediatePropagation();
  };
  const reallyOnline = (): boolean => Reflect.get(Navigator.prototype, 'onLine', navigator);
  window.addEventListener('online', hideReal, true);
  window.addEventListener('offline', hideReal, true);
  Object.defineProperty(navigator, 'onLine', {
    configurable: true,
    get: () => !settings.offline && (!passThrough || reallyOnline()),
  });

  function configure(change: Partial<NetworkSettings>): void {
    const wasOffline = settings.offline;
    Object.assign(settings, change);
    if (settings.offline === wasOffline) return;
    if (settings.offline) [network.requests, network.connections].forEach(cutAll);
    window.dispatchEvent(new Event(settings.offline ? 'offline' : 'online'));
  }

  return {
    command(command) {
      if (command.type === 'configure') configure(command.settings);
      else if (command.type === 'drop') cutAll(network.connections);
      else server.chat.add(command.post);
    },
  };
}
