import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { getHooks } from '../../lib/catalogue';
import { serveSite } from '../../cli/server/serve-site';
import { npm, run, tool } from '../support/commands';

const PACKAGES = ['shadcn@4', 'react@19', '@types/react@19'];

const PROJECT = {
  'package.json': { private: true, type: 'module' },
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'preserve',
      types: [],
      paths: { '@/*': ['./src/*'] },
    },
    include: ['src'],
  },
  'components.json': {
    style: 'new-york',
    rsc: false,
    tsx: true,
    // With a base colour, the CLI would fetch its palette from shadcn's own site.
    tailwind: { config: '', css: 'src/index.css', baseColor: '', cssVariables: true },
    aliases: { components: '@/components', utils: '@/lib/utils', hooks: '@/hooks' },
  },
};

/** Every item of a built site fits shadcn's schema, and what its CLI installs passes a type check. */
export async function checkRegistry(project: string, site: string): Promise<void> {
  mkdirSync(path.join(project, 'src'), { recursive: true });
  writeFileSync(path.join(project, 'src/index.css'), '');
  for (const [name, json] of Object.entries(PROJECT)) {
    writeFileSync(path.join(project, name), JSON.stringify(json));
  }
  run(npm('install', '--no-audit', '--no-fund', '--ignore-scripts', ...PACKAGES), { cwd: project });

  // With no proxy among its settings, the CLI connects directly, where the guard sees the host.
  const guard = new URL('loopback-only.mjs', import.meta.url).href;
  const node = (...args: string[]): Promise<unknown> =>
    promisify(execFile)(process.execPath, ['--import', guard, ...args], {
      cwd: project,
      env: { NODE_ENV: 'test', PATH: process.env.PATH, HOME: project },
      timeout: 120_000,
    });

  const hooks = getHooks();
  const { server, url } = await serveSite(site, { host: '127.0.0.1', port: 0 });
  try {
    const code = `
      import { registryItemSchema } from 'shadcn/schema';
      for (const slug of ${JSON.stringify(hooks.map(({ slug }) => slug))}) {
        registryItemSchema.parse(await (await fetch('${url}r/' + slug + '.json')).json());
      }`;
    await node('--input-type=module', '--eval', code);

    const largest = hooks.reduce((a, b) => (b.needs.length > a.needs.length ? b : a));
    await node('node_modules/shadcn/dist/index.js', 'add', '--yes', `${url}r/${largest.slug}.json`);
    const installed = readdirSync(path.join(project, 'src/hooks')).map((name) => `/hooks/${name}`);
    assert.deepEqual(installed.sort(), [...largest.needs].sort());
    run(tool('typescript', 'tsc', '--project', project));
  } finally {
    server.close().closeAllConnections();
  }
}
