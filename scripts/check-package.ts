// Checks the packed hooks with publint and are-the-types-wrong. It packs a copy without the site,
// so that it needn't wait for a build.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeDist } from './package/dist';
import { npm, ROOT, run, tool } from './support/commands';
import { main } from '../cli/main';

// The index reaches every file. The others try each subpath pattern.
const ENTRY_POINTS = ['.', './useToggle', './withLogging', './createSafeContext'];

main(() => {
  const copy = mkdtempSync(path.join(tmpdir(), 'hookbook-package-'));
  try {
    const manifest = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8')) as {
      name: string;
      version: string;
    };
    writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    writeDist(path.join(copy, 'dist'));
    run(npm('pack', '--silent'), { cwd: copy });

    const tarball = path.join(copy, `${manifest.name}-${manifest.version}.tgz`);
    run(tool('publint', 'publint', '--strict', tarball));
    const flags = ['--profile', 'esm-only', '--no-definitely-typed', '--entrypoints'];
    run(tool('@arethetypeswrong/cli', 'attw', tarball, ...flags, ...ENTRY_POINTS));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
});
