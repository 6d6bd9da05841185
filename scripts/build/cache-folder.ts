import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';

/** The folder for lib/disk-cache.ts. What other code or other packages made is removed. */
export function prepareCacheFolder(root: string): string {
  const code = readdirSync(path.join(root, 'lib'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test)\.(ts|mjs)$/.test(name))
    .map((name) => path.join('lib', name))
    .sort();
  const hash = createHash('sha256').update(process.version);
  for (const file of ['package-lock.json', ...code]) {
    hash.update(`\0${file}\0`).update(readFileSync(path.join(root, file)));
  }
  const current = hash.digest('hex').slice(0, 16);

  // Next empties the rest of .next/ at the start of a build.
  const parent = path.join(root, '.next/cache/hookbook');
  mkdirSync(path.join(parent, current), { recursive: true });
  for (const old of readdirSync(parent).filter((name) => name !== current)) {
    rmSync(path.join(parent, old), { recursive: true, force: true });
  }
  return path.join(parent, current);
}
