import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/commands';
import { compileHooks } from './compile-hooks';

/** Writes the hooks and the `hookbook` command into `dist`. */
export function writeDist(dist: string, compiled: Map<string, string> = compileHooks(ROOT)): void {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist, { recursive: true });
  for (const [name, text] of compiled) writeFileSync(path.join(dist, name), text);

  // Bundled, so that installing the hooks installs nothing else.
  const outfile = path.join(dist, 'hookbook.mjs');
  buildSync({
    entryPoints: [path.join(ROOT, 'cli/hookbook.ts')],
    outfile,
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync(outfile, 0o755);
}
