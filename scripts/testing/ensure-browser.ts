import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { run, tool, type Command } from '../support/commands';
import { UserError } from '../../cli/main';
import { findBrowser, HEADLESS_SHELL } from './find-browser';

export interface Machine {
  find: () => string | undefined;
  run: (command: Command) => void;
  /** Whether `CHROME_PATH` has settled the matter. */
  chosen: boolean;
  canUseApt: boolean;
}

function thisMachine(): Machine {
  return {
    find: () => findBrowser(chromium.executablePath()),
    run: (command) => run(command, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }),
    chosen: Boolean(process.env.CHROME_PATH),
    canUseApt: process.getuid?.() === 0 && existsSync('/etc/debian_version'),
  };
}

/**
 * Finds a Chromium. Where there is none, it installs one if that is possible.
 *
 * @param options.fastest Adds Debian's headless shell even beside another browser.
 */
export function ensureBrowser(
  { fastest = false }: { fastest?: boolean } = {},
  machine: Machine = thisMachine(),
): string {
  const install = (name: string, ...commands: Command[]): string | undefined => {
    console.log(`Installing ${name} for the browser tests…`);
    try {
      for (const command of commands) machine.run(command);
    } catch (error) {
      console.error((error as Error).message);
    }
    return machine.find();
  };
  const apt = (name: string): string | undefined =>
    install(
      `Debian's ${name}`,
      ['apt-get', 'update'],
      ['apt-get', 'install', '--yes', '--no-install-recommends', name],
    );

  const { canUseApt, chosen } = machine;
  let found = machine.find();
  const wantsShell = !found || (fastest && !chosen && !found.endsWith(HEADLESS_SHELL));
  if (canUseApt && wantsShell) found = apt(HEADLESS_SHELL);

  const flags = canUseApt ? ['--no-shell', '--with-deps'] : ['--no-shell'];
  const download = tool('@playwright/test', 'playwright', 'install', ...flags, 'chromium');
  found ??= install("Playwright's Chromium", download);
  if (canUseApt) found ??= apt('chromium');
  if (found) return found;

  throw new UserError(
    'The browser tests need Chromium or Chrome, and none could be installed. Do one of these:\n' +
      '  - run "npx playwright install --with-deps chromium"\n' +
      '  - install your system\'s package, such as "sudo apt-get install chromium"\n' +
      '  - set CHROME_PATH to the executable of a Chrome that you have',
  );
}
