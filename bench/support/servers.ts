import { createServer, type RequestListener } from 'node:http';
import net, { type AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

/** Chrome DevTools' "Fast 4G". */
const ROUND_TRIP_MS = 165;
const BYTES_PER_MS = (9_000_000 * 0.9) / 8 / 1000;

/** Whether the servers answer as over a slow link. All of them share its bandwidth. */
export const link = { slow: false, freeAt: 0 };

function listen(server: net.Server): Promise<number> {
  return new Promise((resolve) => {
    server.listen(0, '127.0.0.1', () => resolve((server.address() as AddressInfo).port));
  });
}

async function relay(from: net.Socket, to: net.Socket): Promise<void> {
  // In slices, so that a large response doesn't keep the link from a small one.
  const SLICE = 16_384;
  let first = true;
  to.on('data', () => (first = true));
  for await (const chunk of from as AsyncIterable<Buffer>) {
    if (!link.slow) {
      to.write(chunk);
      continue;
    }
    if (first) await pause(ROUND_TRIP_MS);
    first = false;
    for (let start = 0; start < chunk.length; start += SLICE) {
      const slice = chunk.subarray(start, start + SLICE);
      link.freeAt = Math.max(link.freeAt, performance.now()) + slice.length / BYTES_PER_MS;
      await pause(link.freeAt - performance.now());
      to.write(slice);
    }
  }
  to.end();
}

/**
 * Serves on loopback, behind the link. The browser's own throttling reaches only one process, and
 * would leave frames and workers at full speed.
 */
export async function serve(listener: RequestListener): Promise<string> {
  const port = await listen(createServer({ keepAliveTimeout: 600_000 }, listener));
  const proxy = net.createServer({ noDelay: true }, (browser) => {
    const server = net.connect({ port, host: '127.0.0.1', noDelay: true });
    browser.on('error', () => server.destroy()).pipe(server);
    relay(server, browser).catch(() => browser.destroy());
  });
  return `http://127.0.0.1:${await listen(proxy)}`;
}
