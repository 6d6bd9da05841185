// `npm run test:firefox`: a smoke run in an installed Firefox, over WebDriver BiDi.
import { existsSync } from 'node:fs';
import path from 'node:path';
import puppeteer, { type Page } from 'puppeteer-core';
import { getCurrentSnapshot } from '../lib/snapshots';
import { encodeLink } from '../sandbox/share/link-format';
import { buildSiteIfStale, SITE } from './build/site';
import { serveSite } from '../cli/server/serve-site';
import { main, UserError } from '../cli/main';

/** Everything but loopback goes to a proxy at a closed loopback port, and so nowhere. */
const LOOPBACK_ONLY = {
  'network.proxy.type': 1,
  'network.proxy.socks': '127.0.0.1',
  'network.proxy.socks_port': 9,
  'network.proxy.socks_remote_dns': true,
  'network.proxy.socks5_remote_dns': true,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.forceResolve': '127.0.0.1',
};

function findFirefox(): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const found = process.env.FIREFOX_PATH ?? onPath.find(existsSync);
  if (found) return found;
  throw new UserError('There is no Firefox on PATH. Install firefox-esr, or set FIREFOX_PATH.');
}

/** The demo reports its text through the console, which the page shows. */
function reporting(text: string): string {
  return `import { useCounter } from 'hookbook';
export default function App() {
  const { count } = useCounter(41);
  return <p ref={(p) => { console.log(p?.textContent); }}>${text} {count + 1}</p>;
}`;
}

async function shows(page: Page, selector: string, text: string): Promise<void> {
  await page.waitForFunction(
    (where, wanted) => document.querySelector(where)?.textContent.includes(wanted),
    {},
    selector,
    text,
  );
}

async function openLink(page: Page, recipe: string, code: string): Promise<void> {
  await page.goto('about:blank');
  const { snapshot } = getCurrentSnapshot();
  await page.goto(
    recipe + encodeLink({ snapshot, files: { '/App.tsx': code }, strictMode: false }),
  );
  await page.waitForSelector('.cm-content');
  await page.locator('[role=tab]::-p-text(Console)').click();
}

const STEPS: Record<string, (page: Page, recipe: string) => Promise<void>> = {
  async 'a demo runs'(page, recipe) {
    await page.goto(recipe);
    await page.waitForSelector('[data-status=running]');
    if (await page.$('[data-recipe] [role=alert]')) throw new Error('The demo shows an error.');
  },
  async 'a share link opens'(page, recipe) {
    await openLink(page, recipe, reporting('Shared'));
    await shows(page, '[role=log]', 'Shared 42');
  },
  async 'an edit shows'(page) {
    await page.click('.cm-line:nth-child(3)');
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft', '0'] as const)
      await page.keyboard.press(key);
    await shows(page, '[role=log]', 'Shared 411');
  },
  async 'an endless loop is survived'(page, recipe) {
    await openLink(page, recipe, 'while (true) {}');
    await shows(page, '[data-recipe] [role=alert]', 'endless loop');
    await page.locator('button::-p-text(Reset)').click();
    await page.waitForSelector('[data-status=running]');
  },
};

main(async () => {
  const executablePath = findFirefox();
  await buildSiteIfStale();
  const { server, url } = await serveSite(SITE, { host: '127.0.0.1', port: 0 });
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: LOOPBACK_ONLY,
    defaultViewport: { width: 1280, height: 900 },
  });
  try {
    const page = await browser.newPage();
    for (const [name, step] of Object.entries(STEPS)) {
      await step(page, `${url}recipes/ticket-quantity/`);
      console.log(`✓ ${name}`);
    }
  } finally {
    await browser.close();
    server.close();
  }
});
