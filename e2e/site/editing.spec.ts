import { RecipeDriver } from '../support/recipe-driver';
import { app, expect, ID, test } from '../support/scratch-recipe';

test('the demo runs before the editor loads, and the editor takes the placeholder’s place', async ({
  page,
  recipe,
}) => {
  await expect(recipe.demo.getByText('Total: €18')).toBeVisible();
  await expect(recipe.editor).toHaveCount(0);
  await expect(recipe.root.getByRole('tablist', { name: 'Files' }).getByRole('tab')).toHaveText([
    'App.tsx',
    'hooks/useCounter.ts',
    'hooks/useLatest.ts',
  ]);
  const before = await recipe.root.boundingBox();
  const price = recipe.root.locator('.line, .cm-line').getByText('18', { exact: true });
  const { x, y, width, height } = await price.boundingBox();

  // The click lands between the 1 and the 8.
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(recipe.editor).toBeFocused();
  await expect(recipe.button('Edit')).toHaveCount(0);
  expect(await recipe.root.boundingBox()).toEqual(before);
  const after = await price.boundingBox();
  expect(Math.abs(after.x - x) + Math.abs(after.y - y)).toBeLessThan(1.5);

  await page.keyboard.type('234567');
  await expect(recipe.demo.getByText('Total: €12345678')).toBeVisible();
});

test('the first demo works before the page’s scripts arrive, and keeps its state after', async ({
  page,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/**/*.js', (route) => held.then(() => route.continue()));
  await page.goto(`/recipes/${ID}/`, { waitUntil: 'domcontentloaded' });
  const recipe = new RecipeDriver(page, ID);
  await recipe.demo.getByLabel('One more').click();

  release();
  await recipe.ready();
  await expect(recipe.demo.getByLabel('Tickets')).toHaveText('2');
  await expect(recipe.root.locator('iframe')).toHaveCount(1);
});

test('a recipe far down the page costs nothing until it nears the viewport', async ({ page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.setViewportSize({ width: 1280, height: 500 });
  await RecipeDriver.open(page, ID, '/hooks/use-counter/');
  const far = new RecipeDriver(page, 'seats-left');
  await expect(far.root.locator('iframe')).toHaveCount(0);
  expect(requested.filter((url) => url.includes('seats-left'))).toEqual([]);

  await far.ready();
  await expect(far.demo.getByLabel('Seats')).toHaveText('1');
  expect(requested.filter((url) => url.includes('/sandbox/runtime.js'))).toHaveLength(1);
});

test('editing the hook changes the demo, and an imported hook gets a tab', async ({ recipe }) => {
  await recipe.replace('/hooks/useCounter.ts', 'step = 1', 'step = 3');
  await recipe.demo.getByLabel('One more').click();
  await expect(recipe.demo.getByLabel('Tickets')).toHaveText('4');

  await recipe.edit(
    '/App.tsx',
    `import { useToggle } from 'hookbook';\n${app('', '<p>{String(useToggle(true)[0])}</p>')}`,
  );
  await expect(recipe.demo.getByText('true')).toBeVisible();
  await expect(recipe.tab('hooks/useToggle.ts')).toBeVisible();
  await recipe.edit('/App.tsx', app(''));
  await expect(recipe.tab('hooks/useToggle.ts')).toHaveCount(0);
});

test('nothing of one run survives into the next, nor takes the editor’s focus', async ({
  recipe,
}) => {
  await recipe.edit(
    '/App.tsx',
    app(`window.left = 'over';
      setInterval(() => console.log('old timer'), 20);
      addEventListener('click', () => console.log('old listener'));
      document.head.insertAdjacentHTML('beforeend', '<style>p { display: none }</style>');`),
  );
  const logs = await recipe.logs();
  await expect(logs.first()).toHaveText('old timer');

  const jsx = `<p onClick={() => setTimeout(() => console.log(window.left), 60)}>New<input autoFocus /></p>`;
  await recipe.edit('/App.tsx', app('', jsx));
  await expect(recipe.editor).toBeFocused();
  await recipe.demo.getByText('New').click({ position: { x: 2, y: 2 } });
  await expect(logs).toHaveText(['undefined']);
  await expect(recipe.root.locator('iframe')).toHaveCount(1);
});

test('Reset restores code, storage and runtime, and can be undone', async ({ page, recipe }) => {
  const code = app(
    'localStorage.runs = Number(localStorage.runs ?? 0) + 1;',
    '<p>Run {localStorage.runs}</p>',
  );
  await recipe.edit('/App.tsx', code);
  await recipe.reload();
  await expect(recipe.demo.getByText('Run 2')).toBeVisible();

  await recipe.button('Reset').click({ clickCount: 2 });
  await expect(recipe.demo.getByText('Total: €18')).toBeVisible();
  await expect(recipe.editor).toContainText('const PRICE = 18;');
  expect(
    await page.evaluate((id) => localStorage.getItem(`hookbook:demo-storage:v1:${id}`), ID),
  ).toBeNull();

  await recipe.button('Undo').click();
  await expect(recipe.demo.getByText('Run 3')).toBeVisible();
  expect(await recipe.source('/App.tsx')).toBe(code);
});

test('the console shows objects, Maps, errors, cycles and React’s warnings', async ({ recipe }) => {
  await recipe.edit(
    '/App.tsx',
    app(
      `const loop = { name: 'a' }; loop.self = loop;
      console.log('%s items', 2, { deep: { list: [1, 'b'] } }, new Map([['k', 1]]), loop);
      console.error(new RangeError('too far'));`,
      '<ul>{[1, 2].map((n) => <li>{n}</li>)}</ul>',
    ),
  );
  const logs = await recipe.logs();
  await expect(logs).toHaveText([
    '2 items {deep: {list: [1, "b"]}} Map(1) {"k" => 1} {name: "a", self: [Circular]}',
    'RangeError: too far',
    /unique "key" prop/,
  ]);
  await logs.getByText('{deep:').click();
  await expect(logs.getByText('deep: {list: [1, "b"]}', { exact: true })).toBeVisible();
});

test('the StrictMode switch runs effects twice', async ({ recipe }) => {
  await recipe.edit(
    '/App.tsx',
    `import { useEffect } from 'react';\n${app('useEffect(() => console.log("effect"), []);')}`,
  );
  const logs = await recipe.logs();
  await expect(logs).toHaveText(['effect']);
  await recipe.setStrictMode(true);
  await expect(logs).toHaveText(['effect', 'effect']);
});

test('Copy file copies the open file, and full screen keeps the demo’s state', async ({
  page,
  context,
  recipe,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const source = await recipe.source('/hooks/useLatest.ts');
  await recipe.button('Copy file').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(source);

  await recipe.demo.getByLabel('One more').click();
  await recipe.button('Full screen').click();
  const workbench = recipe.root.locator('.workbench');
  await expect.poll(() => workbench.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await page.keyboard.press('Escape');
  await expect(recipe.button('Full screen')).toBeFocused();
  await expect(recipe.demo.getByLabel('Tickets')).toHaveText('2');
});

test('the keyboard gets into and out of the editor, with a hint', async ({ page, recipe }) => {
  await recipe.button('Edit').press('Enter');
  await expect(recipe.editor).toBeFocused();
  await expect(recipe.root.getByText('Press Escape, then Tab, to leave.')).toBeVisible();
  await expect(recipe.root.locator('.editor-hint')).toHaveCSS('opacity', '1');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(recipe.tab('Console')).toBeFocused();

  await page.keyboard.press('Shift+Tab');
  await expect(recipe.root.getByText('Press Enter to edit.')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(recipe.editor).toBeFocused();
});
