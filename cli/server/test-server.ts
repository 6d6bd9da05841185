import { once } from 'node:events';
import { request, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished, vi, type MockInstance } from 'vitest';
import type { Address } from '../options';
import type { PublicUrl } from '../public-url';
import { serveSite } from './serve-site';

export const ANY_PORT: Address = { host: '127.0.0.1', port: 0 };

interface Answer {
  status?: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  text: string;
}

interface TestServer {
  get: (target: string, headers?: IncomingHttpHeaders, method?: string) => Promise<Answer>;
  port: number;
  log: MockInstance;
}

/** Serves a site on loopback until the current test ends. */
export async function serveForTest(site: string, publicUrl?: PublicUrl): Promise<TestServer> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { server, url } = await serveSite(site, ANY_PORT, publicUrl);
  onTestFinished(() => void server.close());
  const port = Number(new URL(url).port);

  // Not fetch, which would tidy the path and decompress the body.
  const get: TestServer['get'] = async (target, headers = {}, method = 'GET') => {
    const sent = request({ host: '127.0.0.1', port, path: target, headers, method, agent: false });
    const [response] = (await once(sent.end(), 'response')) as [IncomingMessage];
    const body = await buffer(response);
    return { status: response.statusCode, headers: response.headers, body, text: String(body) };
  };
  return { get, port, log };
}
