import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../cli/main';

/**
 * Keeps the browser on loopback. `*.test` names reach it too, without being a secure context, as
 * an intranet address would.
 */
export const BROWSER_ARGS = [
  '--disable-background-networking',
  '--no-proxy-server',
  '--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** Debian's build without the browser's own interface. Tests take about a third of the CPU in it. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

const NAMES = [
  HEADLESS_SHELL,
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

/**
 * Finds a Chromium through `CHROME_PATH`, then `PATH`, then Playwright's own download.
 *
 * @param playwrightPath Where Playwright keeps its download, whether or not it is there.
 */
export function findBrowser(
  playwrightPath: string,
  env: Record<string, string | undefined> = process.env,
): string | undefined {
  if (env.CHROME_PATH) {
    if (isFile(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new UserError(`CHROME_PATH is "${env.CHROME_PATH}", but there is no such file.`);
  }
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = NAMES.flatMap((name) => folders.map((dir) => path.join(dir, name + suffix)));
  return onPath.find((file) => isFile(file) && starts(file)) ?? [playwrightPath].find(isFile);
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Ubuntu's `chromium-browser` can be a stub that only asks for a snap to be installed. */
function starts(file: string): boolean {
  // On Windows, --version opens a window.
  if (process.platform === 'win32') return true;
  return spawnSync(file, ['--version'], { stdio: 'ignore', timeout: 30_000 }).status === 0;
}
