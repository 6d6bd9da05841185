import type { Page } from '@playwright/test';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, ID, test } from '../support/scratch-recipe';

const PAGE = '/hooks/use-counter/';

/** Opens a page without its own scripts. The returned function lets them through. */
async function openUnhydrated(page: Page, path = PAGE) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/static/**/*.js', (route) => released.then(() => route.continue()));
  await page.goto(path, { waitUntil: 'domcontentloaded' });
  return release;
}

const BROWSERS = {
  'on a desktop': async () => {},
  'on a phone': (page) => page.setViewportSize({ width: 360, height: 740 }),
  'without moveBefore': (page) => page.addInitScript('delete Element.prototype.moveBefore'),
};

for (const [where, prepare] of Object.entries(BROWSERS)) {
  test(`${where}, the first demo works before hydration, and keeps its state`, async ({ page }) => {
    await prepare(page);
    const release = await openUnhydrated(page);
    const recipe = new RecipeDriver(page, ID);
    await recipe.demo.getByLabel('One more').click();
    await expect(recipe.demo.getByLabel('Tickets')).toHaveText('2');

    release();
    await recipe.ready();
    await expect(recipe.demo.getByLabel('Tickets')).toHaveText('2');
    await expect(recipe.root.locator('iframe')).toHaveCount(1);
  });
}

test('controls that are used before hydration act once it has happened', async ({ page }) => {
  const release = await openUnhydrated(page);
  const recipe = new RecipeDriver(page, ID);
  const strictMode = recipe.root.getByRole('switch', { name: 'StrictMode' });
  await strictMode.check();
  await recipe.tab('Console').click();
  await recipe.button('More ways to share').click();

  release();
  await expect(recipe.tab('Console')).toHaveAttribute('aria-selected', 'true');
  await expect(recipe.button('More ways to share')).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('Escape');
  await recipe.edit('/App.tsx', `export default function App() { console.log('Hi'); }`);
  await expect(strictMode).toBeChecked();
  await expect(await recipe.logs()).toHaveCount(2);
});

test('the search shortcut before hydration opens the search after it', async ({ page }) => {
  const release = await openUnhydrated(page);
  await page.keyboard.press('ControlOrMeta+k');
  release();
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
});

test('before hydration, / is left to the browser once the reader has turned it off', async ({
  page,
}) => {
  await openUnhydrated(page);
  const isTaken = () =>
    page.evaluate(
      () => !dispatchEvent(new KeyboardEvent('keydown', { key: '/', cancelable: true })),
    );
  expect(await isTaken()).toBe(true);
  await page.evaluate(() => localStorage.setItem('hookbook:slash-search:v1', 'false'));
  expect(await isTaken()).toBe(false);
});

test('the page hydrates even while the demo’s runtime never arrives', async ({ page }) => {
  await page.route('**/sandbox/runtime.js*', () => {});
  await page.goto(PAGE, { waitUntil: 'domcontentloaded' });
  await page.locator(`#${ID} [data-status=starting]`).waitFor();
  await expect(page.getByLabel('Theme', { exact: true })).toBeEnabled();
});

test('a demo that is ready before the page’s styles still starts at its real size', async ({
  page,
}) => {
  const code = 'exports.default = () => `Width ${width}`; const width = innerWidth;';
  await page.route('**/project.json*', async (route) => {
    const project = await (await route.fetch()).json();
    project.bundle.modules['/App.tsx'] = code;
    await route.fulfill({ json: project });
  });
  await page.route('**/*.css', async (route) => {
    // The runtime defines this, so by then the frame is waiting only for its size.
    await expect.poll(() => page.frames()[1]?.evaluate(() => 'process' in window)).toBe(true);
    await route.continue();
  });
  const recipe = await RecipeDriver.open(page, ID);
  const width = await recipe.demo.locator('html').evaluate(() => innerWidth);
  expect(width).toBeGreaterThan(300);
  await expect(recipe.demo.locator('#root')).toHaveText(`Width ${width}`);
});

test('an early frame that the reader has scrolled far past is removed', async ({ page }) => {
  const release = await openUnhydrated(page);
  const recipe = new RecipeDriver(page, ID);
  await expect(recipe.demo.getByLabel('Tickets')).toBeVisible();
  await page.getByRole('contentinfo').scrollIntoViewIfNeeded();
  release();
  await expect(recipe.root.locator('iframe')).toHaveCount(0);
  await recipe.ready();
  await expect(recipe.demo.getByLabel('Tickets')).toBeVisible();
});

test('the placeholder gives each line a number of its own', async ({ page, recipe }) => {
  const numbers = new Set();
  // A CSS counter's value can't be read, only seen.
  for (const index of [0, 1, 2]) {
    const { x, y } = await recipe.root.locator('.code-placeholder .line').nth(index).boundingBox();
    const picture = await page.screenshot({ clip: { x, y, width: 40, height: 16 } });
    numbers.add(picture.toString('base64'));
  }
  expect(numbers.size).toBe(3);
});
