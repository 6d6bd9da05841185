import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect } from '@playwright/test';
import { npm, ROOT, run } from '../support/commands';
import { BROWSER_ARGS } from '../testing/findBrowser';
import { ensureBrowser } from '../testing/ensureBrowser';
import { publicHooks } from './hooksIndex';

/** Every hook imports by name and by subpath, and one renders. */
export function checkImports(project: string): void {
  const code = `
    import assert from 'node:assert/strict';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import * as all from 'hookbook';
    for (const name of ${JSON.stringify(publicHooks(ROOT))}) {
      assert.equal(typeof all[name], 'function', name);
      assert.equal((await import('hookbook/' + name))[name], all[name], name);
    }
    assert.equal(renderToString(createElement(() => all.useCounter(7).count)), '7');`;
  run([process.execPath, '--input-type=module', '--eval', code], { cwd: project });
}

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

const NEXT_APP = {
  'layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
  // A server component that imports the package fails to build unless the hooks say 'use client'.
  'page.jsx': `
    import { useToggle } from 'hookbook';
    import Count from './Count';
    export default () => <Count label={typeof useToggle} />;`,
  'Count.jsx': `'use client';
    import { useCounter } from 'hookbook';
    import { useLocalStorage } from 'hookbook/useLocalStorage';
    export default function Count({ label }) {
      return <p>{[label, useCounter(7).count, useLocalStorage('key', 'kept')[0]].join()}</p>;
    }`,
};

/** An App Router project that uses the hooks builds, and prerenders what they return. */
export function checkNextApp(project: string): void {
  mkdirSync(path.join(project, 'app'));
  for (const [name, text] of Object.entries(NEXT_APP)) {
    writeFileSync(path.join(project, 'app', name), text);
  }
  writeFileSync(path.join(project, 'next.config.mjs'), "export default { output: 'export' };");
  run(npm('exec', '--no', '--', 'next', 'build'), { cwd: project });

  const out = path.join(project, 'out');
  assert.match(readFileSync(path.join(out, 'index.html'), 'utf8'), /<p>function,7,kept<\/p>/);
  const scripts = readdirSync(out, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(path.join(out, file), 'utf8'));
  assert(!scripts.some((text) => text.includes('canRedo')), 'The unused useUndoable was bundled.');
}
