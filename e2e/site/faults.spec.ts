import { fragment, payloadOf, saying } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, ID, test } from '../support/scratch-recipe';

const CHUNKS = '**/_next/static/**/*.js';

test('when the runtime fails to load, it says so, and a retry runs the reader’s code', async ({
  page,
}) => {
  await page.route('**/sandbox/runtime.js*', (route) => route.fulfill({ status: 503 }));
  const recipe = await RecipeDriver.open(page, ID);
  await expect(recipe.alert).toContainText('runtime didn’t load: the server answered 503');
  await recipe.edit('/App.tsx', saying('Mine'));

  await page.unrouteAll();
  await recipe.button('Try again').click();
  await expect(recipe.demo.getByText('Mine')).toBeVisible();
  await expect(recipe.alert).toHaveCount(0);
});

test('when the editor fails to load, the demo goes on, and a retry works', async ({
  page,
  recipe,
}) => {
  await page.route(CHUNKS, (route) => route.abort());
  await recipe.button('Edit').click();
  await expect(recipe.alert).toContainText('The editor didn’t load');
  await recipe.demo.getByLabel('One more').click();
  await expect(recipe.demo.getByLabel('Tickets')).toHaveText('2');

  await page.unrouteAll();
  await recipe.button('Try again').click();
  await recipe.edit('/App.tsx', saying('Mine'));
  await expect(recipe.demo.getByText('Mine')).toBeVisible();
});

test('after a redeployment under an open tab, a reload brings the edits back', async ({
  page,
  run,
}) => {
  const recipe = await run(saying('Mine'));
  // The old build's chunks are gone, and only a new document knows the new ones.
  let reloaded = false;
  page.on('request', (request) => (reloaded ||= request.isNavigationRequest()));
  await page.route(CHUNKS, (route) =>
    reloaded ? route.continue() : route.fulfill({ status: 404 }),
  );
  await recipe.tab('Network').click();
  await expect(recipe.alert).toContainText('The Network tab didn’t load');

  await Promise.all([page.waitForEvent('load'), recipe.button('reload the page').click()]);
  await expect(recipe.demo.getByText('Mine')).toBeVisible();
  await recipe.network.setLatency(0);
});

test('on a plain-HTTP host name, links, editing, lint and copying work', async ({
  page,
  baseURL,
}) => {
  const address = `${baseURL.replace('127.0.0.1', 'intranet.test')}/recipes/${ID}/`;
  const recipe = await RecipeDriver.open(
    page,
    ID,
    address + fragment({ '/App.tsx': saying('Theirs') }),
  );
  expect(await page.evaluate(() => [isSecureContext, 'clipboard' in navigator])).toEqual([
    false,
    false,
  ]);
  await expect(recipe.demo.getByText('Theirs')).toBeVisible();

  const code = `import { useId } from 'react';\nexport default function App() { return <p>Mine{1 && useId() && ''}</p>; }`;
  await recipe.edit('/App.tsx', code);
  await expect(recipe.demo.getByText('Mine')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await recipe.root.locator('.cm-lintRange').first().waitFor();

  await recipe.button('Copy link').click();
  await expect(recipe.root.getByRole('status').filter({ hasText: /copied/i })).toBeAttached();
  await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  await page.keyboard.press('ControlOrMeta+v');
  const link = await page.locator('body > textarea').inputValue();
  expect(link.split('#')[0]).toBe(address);
  expect(payloadOf(link).files).toEqual({ '/App.tsx': code });
});

test('edits and the demo outlast scrolling away, quick page changes and a theme change', async ({
  page,
  pair: [recipe, other],
}) => {
  await recipe.edit('/App.tsx', saying('Mine'));
  await other.ready();
  await page.keyboard.press('Escape');
  await page.getByRole('contentinfo').scrollIntoViewIfNeeded();
  await recipe.ready();
  await expect(recipe.demo.getByText('Mine')).toBeVisible();

  for (const name of ['useToggle', 'usePrevious', 'useCounter']) {
    await page.getByRole('link', { name, exact: true }).first().click();
    await page.getByRole('heading', { level: 1, name }).waitFor();
  }
  await recipe.ready();
  await page.getByLabel('Theme').selectOption('dark');
  await expect(recipe.demo.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(recipe.demo.getByText('Mine')).toBeVisible();
  expect(await recipe.source('/App.tsx')).toBe(saying('Mine'));
});

test('a long page keeps only a few of its demos alive', async ({ page }) => {
  await page.goto('/react/use-effect/');
  const ids = await page.locator('[data-recipe]').evaluateAll((all) => all.map(({ id }) => id));
  expect(ids.length).toBeGreaterThan(4);
  await page.setViewportSize({ width: 1280, height: 400 });
  for (const id of ids) await new RecipeDriver(page, id).ready();
  await page.getByRole('contentinfo').scrollIntoViewIfNeeded();

  const first = new RecipeDriver(page, ids[0]);
  await expect(first.root.locator('iframe')).toHaveCount(0);
  await first.ready();
  await expect(first.demo.locator('#root')).not.toBeEmpty();
});
