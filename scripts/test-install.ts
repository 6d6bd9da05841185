// Installs the package into new projects outside the checkout, from `npm pack` and from Git, and
// uses it there. It builds the site twice, so it is not part of `npm test`.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkCommand } from './package/command-checks';
import { checkImports } from './package/import-checks';
import { checkNextApp } from './package/next-app-checks';
import { checkRegistry } from './package/registry-checks';
import { npm, ROOT, run } from './support/commands';
import { main } from '../cli/main';
import { secondsSince } from './testing/steps';

async function tryInstall(project: string, source: string, packages: string[]): Promise<void> {
  const start = performance.now();
  console.log(`Installing ${source}`);
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(npm('install', '--no-audit', '--no-fund', source, ...packages), { cwd: project });
  checkImports(project);
  await checkCommand(project);
  console.log(`ok     imports and site, ${secondsSince(start)}`);
}

main(async () => {
  delete process.env.SITE_URL;
  const temp = mkdtempSync(path.join(tmpdir(), 'hookbook-install-'));
  try {
    run(npm('pack', '--loglevel', 'warn', '--pack-destination', temp));
    const [tarball = ''] = readdirSync(temp);
    const nextApp = path.join(temp, 'from-tarball');
    await tryInstall(nextApp, path.join(temp, tarball), ['react@19', 'react-dom@19', 'next@16']);
    checkNextApp(nextApp);
    console.log('ok     Next.js App Router');

    await checkRegistry(path.join(temp, 'shadcn'), path.join(nextApp, 'node_modules/hookbook/out'));
    console.log('ok     shadcn registry');

    // Git gives the last commit, without any changes made since.
    const url = `git+${pathToFileURL(path.resolve(ROOT)).href}`;
    await tryInstall(path.join(temp, 'from-git'), url, ['react@18', 'react-dom@18']);
  } finally {
    rmSync(temp, { recursive: true, force: true });
  }
});
