import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import { expect, test } from '../support/test';

// The preview's storage is a stand-in, so these tests use a page of their own with the real thing.
let server: Server;
let url: string;
const requested: string[] = [];

test.beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('storage-tabs.fixture.tsx', import.meta.url))],
    bundle: true,
    write: false,
    jsx: 'automatic',
  });
  server = createServer((request, response) => {
    requested.push(request.url);
    if (request.url === '/app.js') {
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(outputFiles[0].text);
      return;
    }
    // A sandboxed page has no origin, so the browser refuses it storage.
    if (request.url === '/blocked')
      response.setHeader('Content-Security-Policy', 'sandbox allow-scripts');
    response.writeHead(200, { 'Content-Type': 'text/html' });
    response.end('<!doctype html><div id="root"></div><script src="/app.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
});

test.afterAll(() => {
  server.close();
  server.closeAllConnections();
});

const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

async function open(page: Page, path = '') {
  await page.goto(url + path);
  await expect(page.getByLabel('local')).toHaveText('0');
  return page;
}

test('a tab follows what another sets, removes, corrupts and clears', async ({ page, context }) => {
  const [first, second] = [await open(page), await open(await context.newPage())];
  const undoes = [
    () => press(second, 'Remove local'),
    () => second.evaluate(() => localStorage.setItem('count', '{oops')),
    () => second.evaluate(() => localStorage.clear()),
  ];
  for (const undo of undoes) {
    await press(first, 'Add local');
    await expect(second.getByLabel('local')).toHaveText('1');
    await press(second, 'Add local');
    await expect(first.getByLabel('local')).toHaveText('2');
    await undo();
    await expect(first.getByLabel('local')).toHaveText('0');
  }
  await expect(first).toHaveTitle(/Could not parse the stored "count"/);
});

test('both areas survive a reload, and only localStorage is shared', async ({ page, context }) => {
  const [first, second] = [await open(page), await open(await context.newPage())];
  await press(first, 'Add session');
  await press(first, 'Add local');
  await first.reload();
  await expect(first.getByRole('status')).toHaveText(['1', '1']);
  await expect(second.getByRole('status')).toHaveText(['1', '0']);
});

test('a page that returns from the back/forward cache reads its storage again', async ({
  playwright,
  launchOptions,
}) => {
  // Playwright and the headless shell turn that cache off, so this test needs a browser of its own.
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--enable-bfcache'],
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
  try {
    const page = await browser.newPage();
    // Chromium delivers the missed `storage` events on return. The hooks must not depend on that.
    await page.addInitScript(() =>
      addEventListener('storage', (event) => event.stopImmediatePropagation()),
    );
    await open(page);
    await page.evaluate(() => {
      // Only the cached page still has this listener. It reports to the server, because
      // Playwright loses track of a restored page.
      addEventListener('pageshow', () =>
        requestAnimationFrame(() => {
          const counts = [...document.querySelectorAll('output')].map((it) => it.textContent);
          void fetch(`/restored?${counts}`);
        }),
      );
    });
    await open(page, 'next');
    await press(page, 'Add local');
    await press(page, 'Add session');

    await page.evaluate(() => void setTimeout(() => history.back()));
    await expect.poll(() => requested).toContain('/restored?1,1');
  } finally {
    await browser.close();
  }
});

test('a full localStorage is reported, and the value lives on in memory', async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    // One-letter keys, so that each entry takes exactly `size` characters of the quota.
    for (let size = 2 ** 22, letter = 97; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String.fromCharCode(letter++), 'x'.repeat(size - 1));
      } catch {
        // Too much: try half.
      }
    }
  });
  await press(page, 'Add local');
  await expect(page.getByLabel('local')).toHaveText('1');
  await expect(page).toHaveTitle(/Could not save "count".*QuotaExceededError/);
});

test('blocked storage is reported, and the value lives on in memory', async ({ page }) => {
  await open(page, 'blocked');
  await expect(page).toHaveTitle(/Could not read.*SecurityError/);
  await press(page, 'Add local');
  await press(page, 'Add local');
  await expect(page.getByLabel('local')).toHaveText('2');
});
