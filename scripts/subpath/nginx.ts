import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import path from 'node:path';
import { expect } from '@playwright/test';
import { ROOT, run } from '../support/commands';
import { freePort } from '../support/free-port';
import { UserError } from '../../cli/main';
import { BASE } from './address';

const TYPES = '/etc/nginx/mime.types';
const TEMP_PATHS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Serves a sub-path build with docs/nginx.conf on loopback, for as long as `visit` takes. */
export async function withNginx(
  site: string,
  visit: (url: string) => Promise<void>,
): Promise<void> {
  if (!existsSync(TYPES)) throw new UserError(`There is no ${TYPES}. Install nginx first.`);
  const temp = mkdtempSync(path.join(tmpdir(), 'hookbook-nginx-'));
  const address = `127.0.0.1:${await freePort()}`;
  const link = path.join(temp, 'www', BASE);
  mkdirSync(path.dirname(link), { recursive: true });
  symlinkSync(site, link);

  const server = readFileSync(path.join(ROOT, 'docs/nginx.conf'), 'utf8')
    .replace(/^ *listen .*;/m, `listen ${address};`)
    .replace(/^ *root .*;/m, `root ${temp}/www;`)
    .replace(/^ *error_page .*;/m, `error_page 404 ${BASE}/404.html;`);
  // Started by root, nginx would read files as "nobody", who can't enter the temporary folder.
  const user = userInfo().uid === 0 ? 'user root;' : '';
  const temps = TEMP_PATHS.map((name) => `${name}_temp_path ${temp}/${name};`).join('\n');
  writeFileSync(
    path.join(temp, 'nginx.conf'),
    `${user} daemon off; pid ${temp}/pid; events {}
    http { include ${TYPES}; access_log off; log_not_found off; ${temps}\n${server}}`,
  );

  const args = ['-e', 'stderr', '-c', path.join(temp, 'nginx.conf')];
  try {
    run(['nginx', '-t', '-q', ...args]);
    const nginx = spawn('nginx', args, { stdio: 'inherit' });
    const closed = once(nginx, 'close');
    try {
      const url = `http://${address}${BASE}/`;
      await expect(() => fetch(url, { method: 'HEAD' })).toPass({ timeout: 10_000 });
      await visit(url);
    } finally {
      nginx.kill();
      await closed;
    }
  } finally {
    rmSync(temp, { recursive: true, force: true });
  }
}
