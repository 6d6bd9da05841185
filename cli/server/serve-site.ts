import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import path from 'node:path';
import { readStamp } from '../stamp';
import { UserError } from '../main';
import { createHandler } from './handler';
import { listen } from './listen';
import type { Address } from '../options';

/** Serves a built site under the path that it was built for, and prints its URL. */
export async function serveSite(
  site: string,
  address: Address,
): Promise<{ server: Server; url: string }> {
  if (!existsSync(path.join(site, 'index.html'))) {
    throw new UserError(`There is no built site in ${site}. Run "npm run build" first.`);
  }
  const basePath = readStamp(site)?.basePath ?? '';
  const server = createServer(createHandler(site, basePath));
  // Longer than clients keep an idle connection, so that none reuses one just as it closes.
  server.keepAliveTimeout = 65_000;
  const url = `${await listen(server, address)}${basePath}/`;
  console.log(`Hookbook is running at ${url}`);
  return { server, url };
}
