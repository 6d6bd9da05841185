import type { FrameLocator, Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { watchErrors } from '../support/console-errors';
import { fragment } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';
import { PASTED } from './pasted-examples';

async function expectPastedToWork(page: Page, demo: Page | FrameLocator) {
  await expect(demo.getByRole('heading', { name: 'Café 🎉' })).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(demo.locator('#root > p')).toHaveText(['Even: true', 'User: 1', 'Loaded late']);
  await expect(demo.locator('body > aside')).toHaveText('In a portal');
  await expect(demo.locator('body')).toHaveCSS('padding', '16px');
  await demo.getByText('Clicks: 0').click();
  await expect(demo.getByText('Clicks: 2')).toBeVisible();

  const said = [];
  page.once('dialog', (dialog) => said.push(dialog.message()) && dialog.accept());
  await demo.getByLabel('Name').fill('Ada');
  await demo.getByLabel('Name').press('Enter');
  await expect.poll(() => said).toEqual(['Hello, Ada']);
}

/** Unpacks a download, with this repository's packages in place of an install. */
async function unpack(recipe: RecipeDriver, folder: string) {
  const download = recipe.page.waitForEvent('download');
  await recipe.button('Download').click();
  const zip = unzipSync(fs.readFileSync(await (await download).path()));
  for (const [name, bytes] of Object.entries(zip)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytes);
  }
  const root = path.join(folder, `hookbook-${recipe.id}`);
  fs.symlinkSync(path.resolve('node_modules'), path.join(root, 'node_modules'), 'junction');
  return root;
}

function node(root: string, ...args: string[]) {
  return promisify(execFile)(process.execPath, args, { cwd: root });
}

test('examples from elsewhere run as pasted, and the same once downloaded and built', async ({
  page,
}, info) => {
  test.slow();
  const errors = watchErrors(page);
  const playground = await RecipeDriver.open(page, 'playground', `/playground/${fragment(PASTED)}`);
  await expectPastedToWork(page, playground.demo);

  const root = await unpack(playground, info.outputPath());
  await node(root, 'node_modules/vite/bin/vite.js', 'build');
  const server = await preview({
    root,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expectPastedToWork(page, page);
  } finally {
    await server.close();
  }
  expect(errors()).toEqual([]);
});

test('a recipe’s download has its edits and the demo API, and passes its type check', async ({
  page,
}, info) => {
  test.slow();
  const recipe = await RecipeDriver.open(page, 'ticket-quantity');
  await recipe.replace('/App.tsx', 'const PRICE = 18;', 'const PRICE = 20; // See /api/products');
  await recipe.button('More ways to share').click();
  const root = await unpack(recipe, info.outputPath());
  expect(fs.readFileSync(path.join(root, 'src/App.tsx'), 'utf8')).toContain('PRICE = 20');
  const { stdout } = await node(root, 'node_modules/typescript/bin/tsc', '--listFiles');
  expect(stdout).toContain('setup/network/index.ts');
});
