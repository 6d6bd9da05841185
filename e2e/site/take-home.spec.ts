import { openHydrated } from '../support/open-hydrated';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';

test('a hook is fetched on Copy, and runs as pasted', async ({ page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const fetched = [];
  page.on('request', (request) => request.url().includes('/copy/') && fetched.push(request.url()));
  await openHydrated(page, '/hooks/use-debounce/');
  await page.locator('header').getByRole('link', { name: 'Take it home' }).click();
  await expect(page.getByText(`add ${baseURL}/r/use-debounce.json`)).toBeVisible();
  expect(fetched).toEqual([]);

  await page.route('**/copy/*', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.getByRole('button', { name: 'Copy as TypeScript' }).click();
  await expect(page.getByText('It could not be downloaded.')).toBeVisible();
  await page.getByRole('button', { name: 'Copy as TypeScript' }).click();
  await expect.poll(clipboard).toContain('export function useDebounce<T>(');
  await expect(page.getByText('It could not be downloaded.')).toBeHidden();
  await page.getByRole('button', { name: 'Copy as JavaScript' }).click();
  await expect.poll(clipboard).toContain('export function useDebounce(');

  const pasted = await clipboard();
  const recipe = await RecipeDriver.open(page, 'ticket-quantity');
  await recipe.edit(
    '/App.tsx',
    `${pasted}\nexport default function App() { return <p>{useDebounce('Pasted', 9)}</p>; }`,
  );
  await expect(recipe.demo.getByText('Pasted')).toBeVisible();
});
