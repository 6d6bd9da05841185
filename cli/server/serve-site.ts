import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import path from 'node:path';
import { readStamp, type Stamp } from '../stamp';
import { UserError } from '../main';
import { createHandler } from './handler';
import { listen } from './listen';
import type { Address } from '../options';
import { createRelocator } from '../origin/relocator';
import type { PublicUrl } from '../public-url';

/** Serves a built site under the path that it was built for, and prints its URL. */
export async function serveSite(
  site: string,
  address: Address,
  publicUrl?: PublicUrl,
): Promise<{ server: Server; url: string }> {
  if (!existsSync(path.join(site, 'index.html'))) {
    throw new UserError(`There is no built site in ${site}. Run "npm run build" first.`);
  }
  const stamp = readStamp(site);
  const basePath = stamp?.basePath ?? '';
  if (publicUrl) checkPublicUrl(publicUrl, stamp);

  const server = createServer();
  // Longer than clients keep an idle connection, so that none reuses one just as it closes.
  server.keepAliveTimeout = 65_000;
  const listening = await listen(server, address);
  const relocate = createRelocator(site, { fixed: publicUrl?.origin, fallback: listening });
  server.on('request', createHandler(site, basePath, relocate));

  const url = `${listening}${basePath}/`;
  console.log(`Hookbook is running at ${url}`);
  if (publicUrl) console.log(`Its links name ${publicUrl.origin}${basePath}/`);
  return { server, url };
}

function checkPublicUrl({ origin, basePath, source }: PublicUrl, stamp?: Stamp): void {
  const build = `SITE_URL=${origin}${basePath}/`;
  if (!stamp?.origin) {
    throw new UserError(`${source} can't change this build's address. Build again with ${build}`);
  }
  if (basePath !== stamp.basePath) {
    throw new UserError(
      `${source} has the path ${basePath}/, but this site was built for ${stamp.basePath}/, and the path is built into every link. Use ${origin}${stamp.basePath}/, or build the site with ${build}`,
    );
  }
}
