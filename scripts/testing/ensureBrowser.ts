import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { run, tool, type Command } from '../support/commands';
import { UserError } from '../support/main';
import { findBrowser } from './findBrowser';

/** Finds a Chromium, or installs one where that is possible. */
export function ensureBrowser(): string {
  const find = (): string | undefined => findBrowser(chromium.executablePath());
  const found = find();
  if (found) return found;

  for (const [name, commands] of installers()) {
    console.log(`No browser found. Trying ${name}…`);
    try {
      const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
      for (const command of commands) run(command, { env });
    } catch (error) {
      console.error((error as Error).message);
    }
    const installed = find();
    if (installed) return installed;
  }
  throw new UserError(
    'The browser tests need Chromium or Chrome, and none could be installed. Do one of these:\n' +
      '  - run "npx playwright install --with-deps chromium"\n' +
      '  - install your system\'s package, such as "sudo apt-get install chromium"\n' +
      '  - set CHROME_PATH to the executable of a Chrome that you have',
  );
}

function installers(): [name: string, commands: Command[]][] {
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const flags = canUseApt ? ['--no-shell', '--with-deps'] : ['--no-shell'];
  const download = tool('@playwright/test', 'playwright', 'install', ...flags, 'chromium');
  const list: ReturnType<typeof installers> = [["Playwright's download", [download]]];
  if (canUseApt) {
    list.push([
      "Debian's chromium package",
      [
        ['apt-get', 'update'],
        ['apt-get', 'install', '--yes', '--no-install-recommends', 'chromium'],
      ],
    ]);
  }
  return list;
}
