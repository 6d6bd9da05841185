import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect } from '@playwright/test';
import { npm, run } from '../support/commands';
import { ensureBrowser } from '../testing/ensure-browser';
import { BROWSER_ARGS } from '../testing/find-browser';

/** The `hookbook` command serves every page, and a recipe runs and can be edited. */
export async function checkCommand(project: string): Promise<void> {
  run(npm('exec', '--no', '--', 'hookbook', '--help'), { cwd: project });

  // Started without npx, which would stand between this script and the process that it must stop.
  const command = path.join(project, 'node_modules/hookbook/dist/hookbook.mjs');
  const server = spawn(process.execPath, [command, '--port', '0', '--host', '127.0.0.1'], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  try {
    const first = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const url = /http:\S+/.exec(String(first.value))?.[0];
    assert(url, 'The command printed no URL.');
    await checkPages(url);
    await checkRecipe(url);
  } finally {
    server.kill();
    await closed;
  }
}

async function checkPages(site: string): Promise<void> {
  const sitemap = await (await fetch(`${site}sitemap.xml`)).text();
  const paths = [...sitemap.matchAll(/<loc>https?:\/\/[^/]+(.*?)<\/loc>/g)].map(([, at]) => at);
  assert(paths.includes('/hooks/use-counter/'), 'The sitemap lacks the pages.');
  assert(sitemap.includes(`<loc>${site}</loc>`), `The sitemap does not name ${site}.`);
  for (const at of paths) {
    const { status } = await fetch(new URL(at ?? '', site), { method: 'HEAD' });
    assert.equal(status, 200, `${at} answered ${status}.`);
  }
  assert.equal((await fetch(`${site}no-such-page/`, { method: 'HEAD' })).status, 404);
}

async function checkRecipe(site: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: ensureBrowser(), args: BROWSER_ARGS });
  try {
    const page = await browser.newPage();
    const missing: string[] = [];
    page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));
    await page.goto(`${site}recipes/ticket-quantity/`);
    const demo = page.frameLocator('[data-recipe="ticket-quantity"] iframe[title^="Preview"]');
    await demo.getByRole('button', { name: 'One more' }).click();
    await expect(demo.getByLabel('Tickets')).toHaveText('2');

    // The editor loads on first use.
    await page.getByRole('tab', { name: 'App.tsx', exact: true }).click();
    await page.locator('.cm-content').click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.insertText('export default () => <p>Edited</p>;');
    await demo.getByText('Edited').waitFor();
    assert.deepEqual(missing, []);
  } finally {
    await browser.close();
  }
}
