import { copied, saying } from '../support/links';
import { openHydrated } from '../support/open-hydrated';
import { RecipeDriver } from '../support/recipe-driver';
import { test as base, expect } from '../support/test';
import { TestsDriver } from '../support/tests-driver';

const ID = 'ticket-quantity';

// Paths here have no leading slash, so that they stay under the base URL's sub-path.
const test = base.extend({
  insideSubPath: [
    async ({ context, baseURL }, use) => {
      const faults = [];
      context.on('request', (request) => {
        if (/^http/.test(request.url()) && !request.url().startsWith(baseURL))
          faults.push(request.url());
      });
      context.on('response', (response) => {
        if (response.status() >= 400 && !response.url().includes('/use-countr/'))
          faults.push(response.url());
      });
      context.on('console', (message) => {
        if (/Content.Security.Policy/.test(message.text())) faults.push(message.text());
      });
      context.on('weberror', (error) => faults.push(error.error().message));
      await use();
      expect(faults, 'requests outside the sub-path, missing files and errors').toEqual([]);
    },
    { auto: true },
  ],
});

test('a demo runs, is edited, and opens from its link and in the playground', async ({
  page,
  baseURL,
}) => {
  const recipe = await RecipeDriver.open(page, ID, 'hooks/use-counter/');
  await recipe.demo.getByLabel('One more').click();
  await expect(recipe.demo.getByLabel('Tickets')).toHaveText('2');
  expect(await copied(recipe)).toBe(`${baseURL}recipes/${ID}/`);

  await recipe.edit('/App.tsx', saying('Edited'));
  await expect(recipe.demo.getByText('Edited')).toBeVisible();
  const link = await copied(recipe);
  expect(link).toContain(`${baseURL}recipes/${ID}/#code=`);
  await RecipeDriver.open(page, ID, link);
  await expect(recipe.demo.getByText('Edited')).toBeVisible();

  await recipe.button('More ways to share').click();
  await recipe.button('Open in playground').click();
  await page.waitForURL((url) => url.href.startsWith(`${baseURL}playground/`));
  await expect(new RecipeDriver(page, 'playground').demo.getByText('Edited')).toBeVisible();
});

test('the playground imports a hook, loads both workers and copies a link', async ({
  page,
  baseURL,
}) => {
  const playground = await RecipeDriver.open(page, 'playground', 'playground/');
  await playground.edit(
    '/App.tsx',
    `import { useEffect } from 'react';
import { useCounter } from '@/hooks/useCounter';
export default function App() {
  const { count } = useCounter(7);
  const label: string = count;
  useEffect(() => console.log(count), []);
  return <p>Count {label}</p>;
}`,
  );
  await page.keyboard.press('Enter');
  await expect(playground.demo.getByText('Count 7')).toBeVisible();
  await playground.root.locator('.cm-lintRange-warning').waitFor();
  await playground.root.locator('.cm-lintRange-error', { hasText: 'label' }).waitFor();
  expect(await copied(playground)).toContain(`${baseURL}playground/#code=`);
});

test('a hook’s tests run', async ({ page }) => {
  const tests = new TestsDriver(await RecipeDriver.open(page, ID, `recipes/${ID}/`));
  await tests.run();
  await expect(tests.summary).toHaveText(/^\d+ passed$/);
});

test('search, Copy, the gallery and the 404 page stay under the sub-path', async ({
  page,
  context,
  baseURL,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openHydrated(page, '');
  await page.keyboard.press('/');
  await page.keyboard.type('useToggle');
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toContainText(
    'useToggle',
  );
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('hooks/use-toggle/');

  await expect(page.getByText(`add ${baseURL}r/use-toggle.json`)).toBeVisible();
  await page.getByRole('button', { name: 'Copy as JavaScript' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('export function useToggle(');

  await page.getByRole('banner').getByRole('link', { name: 'Recipes' }).click();
  await page.getByLabel('Filter by hook').selectOption('useCounter');
  await expect(page).toHaveURL('recipes/?hook=useCounter');

  expect((await page.goto('hooks/use-countr/')).status()).toBe(404);
  await page
    .locator('main')
    .getByRole('link', { name: /^useCounter/ })
    .first()
    .click();
  await expect(page).toHaveURL('hooks/use-counter/');
});
