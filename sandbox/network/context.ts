import type { Log } from './log';
import type { Server } from './server';
import type { NetworkReport, NetworkSettings } from './types';

/** What `fetch`, `WebSocket` and `EventSource` share: the server, and the state of the way to it. */
export interface NetworkContext {
  server: Server;
  settings: NetworkSettings;
  log: Log;
  report(report: NetworkReport): void;
  /** For each request in flight, a function that cuts it. */
  requests: Set<() => void>;
  /** The same for sockets and event streams. */
  connections: Set<() => void>;
}

export function latencyFor(network: NetworkContext, url: URL): number {
  const own = Number.parseInt(url.searchParams.get('delay') ?? '', 10);
  return own >= 0 ? own : network.settings.latency;
}
