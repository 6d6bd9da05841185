import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/support/commands';
import { serve } from '../support/servers';
import { cachedHandler } from './cached-handler';
import { packageManifest, versionOf } from './packages';

const SERVICES =
  /https:\/\/([\w-]+\.(csbops\.io|jsdelivr\.(com|net))|unpkg\.com|prod-packager-packages\.codesandbox\.io)/g;

/**
 * Serves the bundler that ships inside Sandpack. Its package services are pointed at this server by
 * rewriting their addresses, since intercepting requests would turn the browser's cache off.
 */
export async function serveStockBundler(folder: string): Promise<string> {
  cpSync(path.join(ROOT, 'node_modules/@codesandbox/sandpack-client/sandpack'), folder, {
    recursive: true,
  });
  const handler = cachedHandler(folder);

  function answer(file: string, make: () => object): string {
    const target = path.join(folder, file);
    mkdirSync(path.dirname(target), { recursive: true });
    if (!existsSync(target)) writeFileSync(target, JSON.stringify(make()));
    return file;
  }

  const origin = await serve((request, response) => {
    const url = decodeURIComponent(request.url ?? '');
    const wanted = /^\/v2\/packages\/([@\w/-]+)\/[^/]+\.json/.exec(url)?.[1];
    const lookedUp = /^\/v1\/package\/npm\/([@\w/-]+)/.exec(url)?.[1];
    if (wanted) request.url = answer(`/packages/${wanted}.json`, () => packageManifest(wanted));
    if (lookedUp) {
      const latest = versionOf(lookedUp);
      request.url = answer(`/versions/${lookedUp}.json`, () => ({
        tags: { latest },
        versions: [latest],
      }));
    }
    // It asks whether a package has further files, and would wait and retry after a refusal.
    if (url.endsWith('/?meta')) request.url = answer('/no-files.json', () => ({ files: [] }));
    handler(request, response);
  });

  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.js')) continue;
    const file = path.join(folder, name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(SERVICES, origin));
  }
  return origin;
}
