import type { Page } from '@playwright/test';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { watchErrors } from '../support/console-errors';
import { copied, fragment, payloadOf, saying } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';

const open = (page: Page, hash = '') =>
  RecipeDriver.open(page, 'playground', `/playground/${hash}`);
const tabs = ({ root }: RecipeDriver) =>
  root.getByRole('tablist', { name: 'Files' }).getByRole('tab');

async function name(playground: RecipeDriver, button: string, fileName: string) {
  await playground.button(button).click();
  await playground.root.getByLabel('File name').fill(fileName);
  await playground.page.keyboard.press('Enter');
}

test('files are added, renamed, formatted and deleted, and the panes resize', async ({ page }) => {
  const errors = watchErrors(page);
  const playground = await open(page);
  await name(playground, 'Add file', '../up.ts');
  await expect(playground.alert).toContainText('no part of a path');
  await page.keyboard.press('Escape');

  await name(playground, 'Add file', 'text/<b>.js');
  await expect(playground.editor).toBeFocused();
  await playground.edit('/text/<b>.js', 'export default   <p>Moved</p>');
  await playground.button('Format').click();
  await expect(playground.editor).toHaveText('export default <p>Moved</p>;');
  await name(playground, 'Rename file', 'note.js');
  await playground.edit('/App.tsx', `import note from './note';\nexport default () => note;`);
  await expect(playground.demo.getByText('Moved')).toBeVisible();

  await playground.openFile('/note.js');
  await playground.button('Delete file').click();
  await expect(playground.alert).toContainText(`Can't find "./note"`);
  await playground.button('Undo').click();
  await page.reload();
  await expect(playground.demo.getByText('Moved')).toBeVisible();
  await expect(tabs(playground)).toHaveText(['App.tsx', 'note.js']);

  const divider = playground.root.getByRole('separator');
  const { x, y } = await divider.boundingBox();
  await page.mouse.move(x + 2, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 202, y + 100, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await divider.boundingBox()).x).toBeCloseTo(x + 200, -1);
  expect(errors()).toEqual([]);
});

test('a recipe opens here with its edits, each starter runs, and the draft outlives both', async ({
  page,
}) => {
  const playground = await open(page);
  await playground.edit('/App.tsx', saying('My draft'));

  const recipe = await RecipeDriver.open(page, 'ticket-quantity');
  await recipe.replace('/hooks/useCounter.ts', 'step = 1', 'step = 3');
  await recipe.button('More ways to share').click();
  await recipe.button('Open in playground').click();
  await playground.demo.getByLabel('One more').click();
  await expect(playground.demo.getByLabel('Tickets')).toHaveText('4');
  await expect(playground.tab('hooks/useLatest.ts')).toBeVisible();
  const { files } = payloadOf(await copied(playground));
  expect(Object.keys(files)).toEqual(['/App.tsx', '/hooks/useCounter.ts']);

  for (const [starter, shown] of [
    ['Blank', 'h1:text-is("Hello")'],
    ['Search the demo API', 'li >> nth=7'],
    ['A hook and its test', 'text=3 left'],
    ['JavaScript and CSS', 'text=Hello from JavaScript'],
    ['Counter', 'text=Count: 0'],
  ]) {
    await playground.root.getByLabel('Start from').selectOption(starter);
    await expect(playground.demo.locator(shown)).toBeVisible();
  }
  await playground.root.getByText('1 other draft').click();
  await playground.button('Open').click();
  await expect(playground.demo.getByText('My draft')).toBeVisible();
});

test('files open or drop in from any editor, and bad ones are named', async ({ page }, info) => {
  const playground = await open(page);
  const file = (name, buffer) => ({ name, buffer, mimeType: 'text/plain' });
  const input = playground.root.locator('input[type=file]');
  const code = `// Olá\n${saying('Café 🎉')}\n`;
  await input.setInputFiles([
    file('App.jsx', Buffer.from(`\uFEFF${code.replaceAll('\n', '\r\n')}`, 'utf16le')),
    file('old.ts', Buffer.from('// é', 'latin1')),
  ]);
  await expect(playground.demo.getByText('Café 🎉')).toBeVisible();
  await expect(playground.alert).toContainText('old.ts wasn’t opened: line 1 is not valid UTF-8');
  expect(payloadOf(await copied(playground)).files).toEqual({ '/App.tsx': null, '/App.jsx': code });

  await input.setInputFiles([file('big.ts', Buffer.alloc(2_000_001, ' '))]);
  await expect(playground.alert).toContainText('Nothing was opened: that is more than 2 MB');

  const folder = info.outputPath('project');
  for (const inner of ['src', 'node_modules'])
    fs.mkdirSync(`${folder}/${inner}`, { recursive: true });
  fs.writeFileSync(`${folder}/src/App.tsx`, saying('Dropped'));
  fs.writeFileSync(`${folder}/node_modules/left-out.js`, '');
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await browser.send('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
  }
  await expect(playground.demo.getByText('Dropped')).toBeVisible();
  await expect(tabs(playground)).toHaveText(['src/App.tsx']);
  await playground.button('Undo').click();
  await expect(playground.demo.getByText('Café 🎉')).toBeVisible();
});

test('only the reader’s own switch lets a demo reach a real server', async ({ page }) => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader('Access-Control-Allow-Origin', '*').end('"Reached"');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const asking = (path) =>
    fragment(
      {
        '/App.tsx': `import { useFetch } from 'hookbook';
          export default function App() {
            const { data, error } = useFetch('http://127.0.0.1:${server.address().port}${path}');
            return <p>${path} {data ?? error?.message}</p>;
          }`,
      },
      { online: true },
    );

  try {
    const playground = await open(page, asking('/first'));
    const allow = playground.root.getByRole('switch', { name: 'Allow internet' });
    await expect(playground.demo.getByText('this demo has no internet')).toBeVisible();
    await allow.check();
    await expect(playground.demo.getByText('/first Reached')).toBeVisible();

    await page.goto(`/playground/${asking('/second')}`);
    await expect(playground.demo.getByText(/^\/second .*no internet/)).toBeVisible();
    await expect(allow).not.toBeChecked();
    expect(requests).toEqual(['/first']);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
