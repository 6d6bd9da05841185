import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import { WebSocketServer } from 'ws';
import { expect, test as base } from '../support/test';

// jsdom has no layout and the preview's network is a stand-in, so these use a page of their own.
let script: string;

interface Site {
  url: string;
  /** The path of each socket and stream request so far. */
  asked: string[];
}

/** Both streams send events 1 and 2. `/flaky` then fails until a new stream, which adds a third. */
function answerStream(request: IncomingMessage, response: ServerResponse, first: boolean): void {
  const last = request.headers['last-event-id'];
  const flaky = request.url === '/flaky';
  if (last) return void response.writeHead(flaky && last === '2' ? 502 : 204).end();
  const events = (first ? [1, 2] : [1, 2, 3]).map((id) => `id: ${id}\ndata: ${id}\n\n`);
  response.writeHead(200, { 'Content-Type': 'text/event-stream' });
  response.end(`retry: 1\n${events.join('')}`);
}

const test = base.extend<{ site: Site }>({
  site: async ({ page }, provide) => {
    const asked: string[] = [];
    const server = createServer((request, response) => {
      const { url = '' } = request;
      if (url === '/finished' || url === '/flaky') {
        answerStream(request, response, asked.push(url) === 1);
      } else if (url === '/app.js') {
        response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
      } else {
        response.writeHead(200, { 'Content-Type': 'text/html' });
        response.end('<!doctype html><div id="root"></div><script src="/app.js"></script>');
      }
    });
    new WebSocketServer({ server }).on('connection', (socket, { url = '' }) => {
      asked.push(url);
      socket.send(url);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await provide({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, asked });
    await page.close();
    server.close();
    server.closeAllConnections();
  },
});

test.beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('hiding.fixture.tsx', import.meta.url))],
    bundle: true,
    write: false,
    jsx: 'automatic',
  });
  script = outputFiles[0].text;
});

const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

/** Observers report once a frame, so a loop would go round in these. */
const passFrames = (page: Page) =>
  page.evaluate(async () => {
    for (let i = 0; i < 10; i++) await new Promise(requestAnimationFrame);
  });

for (const query of ['Sized', 'Watched', 'Watched&once']) {
  test(`${query}: a lazy child shows one fallback, and keeps its state when hidden`, async ({
    page,
    site,
  }) => {
    await page.goto(`${site.url}?page=${query}`);
    await expect(page.getByText('Waiting')).toBeVisible();
    await passFrames(page);
    await press(page, 'Load');
    await page.getByLabel('Notes').fill('Kept');
    await press(page, 'Toggle');
    await expect(page.getByLabel('Notes')).toBeHidden();
    await passFrames(page);
    await press(page, 'Toggle');
    await passFrames(page);
    await expect(page.getByLabel('Notes')).toHaveValue('Kept');
    await expect(page).toHaveTitle('Fallbacks: 1');
  });
}

test('a new URL during a pending form action opens one socket', async ({ page, site }) => {
  await page.goto(`${site.url}?page=Room`);
  await expect(page.getByRole('status')).toHaveText('open /a');
  await press(page, 'Leave');
  await press(page, 'Next room');
  await expect(page.getByRole('status')).toHaveText('open /b');
  await press(page, 'Load');
  await passFrames(page);
  await expect(page.getByRole('status')).toHaveText('open /b');
  expect(site.asked).toEqual(['/a', '/b']);
});

test('a stream that ends with a 204 is closed, with no error or replay', async ({ page, site }) => {
  await page.goto(`${site.url}?page=Feed&stream=finished`);
  await expect(page.getByRole('status')).toHaveText('closed 1 2');
  expect(site.asked).toHaveLength(3);
});

test('a stream that meets a 502 is started again, with no event twice', async ({ page, site }) => {
  await page.goto(`${site.url}?page=Feed&stream=flaky`);
  await expect(page.getByRole('status')).toHaveText('closed 1 2 3');
});
