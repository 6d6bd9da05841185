// Builds the site for an address with a sub-path, and uses it there. That takes a second build, so
// it is not part of `npm test`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { buildSite } from './build/site';
import { readStamp } from '../cli/stamp';
import { serveSite } from '../cli/server/serve-site';
import { BASE, ORIGIN } from './subpath/address';
import { withNginx } from './subpath/nginx';
import { ROOT, tool } from './support/commands';
import { main, UserError } from '../cli/main';
import { ensureBrowser } from './testing/ensure-browser';

const FOLDER = 'out-subpath';
const flags = process.argv.slice(2);
const nginx = flags.includes('--nginx');

/** Does not block, because this process may be the server. */
async function runTests(url: string): Promise<void> {
  const [program, ...args] = tool(
    '@playwright/test',
    'playwright',
    'test',
    '--config',
    'e2e/subpath',
    ...(nginx ? [] : ['--grep-invert', '@nginx']),
  );
  const env = { ...process.env, E2E_BASE_URL: url, CHROME_PATH: ensureBrowser() };
  const [status] = await once(spawn(program, args, { cwd: ROOT, env, stdio: 'inherit' }), 'close');
  if (status !== 0) throw new UserError('The sub-path tests failed.');
}

main(async () => {
  const unknown = flags.find((flag) => flag !== '--no-build' && flag !== '--nginx');
  if (unknown)
    throw new UserError(`"${unknown}" is not an option. There are --no-build and --nginx.`);

  const site = path.join(ROOT, FOLDER);
  process.env.SITE_URL = `${ORIGIN}${BASE}/`;
  if (!flags.includes('--no-build')) await buildSite(FOLDER);
  if (!readStamp(site)) throw new UserError(`${FOLDER}/ holds no build. Leave out --no-build.`);
  if (nginx) return withNginx(site, runTests);

  const { server, url } = await serveSite(site, { host: '127.0.0.1', port: 0 });
  try {
    await runTests(url);
  } finally {
    server.close().closeAllConnections();
  }
});
