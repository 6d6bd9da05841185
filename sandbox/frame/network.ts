import { installDemoNetwork } from '../network';
import { MAX_ENTRIES, type NetworkEntry, type NetworkReport } from '../network/types';
import type { RunOptions } from '../protocol';
import { receive, send } from './bridge';

const PAUSE_MS = 16;

const changed = new Map<number, NetworkEntry>();
let scheduled = false;

/** A demo that fetches in a loop is a lesson here, so its entries go in batches and can't flood. */
function flush(): void {
  scheduled = changed.size > 0;
  if (!scheduled) return;
  send({ type: 'network-entries', entries: [...changed.values()].slice(-MAX_ENTRIES) });
  changed.clear();
  // Unlike setTimeout, this keeps real time when a test has replaced the clock.
  AbortSignal.timeout(PAUSE_MS).addEventListener('abort', flush);
}

function report(event: NetworkReport): void {
  if (event.type === 'chat') return send({ type: 'network-chat', post: event.post });
  if (event.type === 'failure-used') return send({ type: 'network-failure-used' });
  changed.set(event.entry.id, event.entry);
  if (!scheduled) void Promise.resolve().then(flush);
  scheduled = true;
}

/** Starts the demo network, and connects it to the page's Network tab. */
export function installNetwork({ network: settings, online }: RunOptions): void {
  const network = installDemoNetwork({ report, settings, passThrough: online });
  receive('network', ({ command, ticket }) => {
    network.command(command);
    if (ticket !== undefined) send({ type: 'network-done', ticket });
  });
}
