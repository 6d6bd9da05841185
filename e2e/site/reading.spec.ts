import { readFileSync } from 'node:fs';
import { openHydrated } from '../support/open-hydrated';
import { expect, test } from '../support/test';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test('a hook page shows its API, and copies its source while that is collapsed', async ({
  page,
}) => {
  await openHydrated(page, '/hooks/use-counter/');
  await expect(page.getByRole('row', { name: /^step/ })).toHaveText(/number.*How far.*Default: 1/);
  await expect(page.getByText(/^\d+ B gzip$/).first()).toBeVisible();

  const source = page.locator('[data-hook-source]');
  await expect(source.locator('pre')).toBeHidden();
  await source.getByRole('button', { name: 'Copy code' }).click();
  await expect(source.getByRole('status')).toHaveText('Copied');
  expect(await clipboard(page)).toBe(readFileSync('hooks/useCounter.ts', 'utf8').trimEnd());
});

test('a diff shows both sides, and copies the code after the change', async ({ page }) => {
  await openHydrated(page, '/guides/getting-started/');
  const diff = page.locator('[data-code-block]:has(del)');
  await expect(diff.getByRole('deletion')).toContainText('@/hooks/useDebounce');
  await diff.getByRole('button', { name: 'Copy code' }).click();
  await expect.poll(() => clipboard(page)).toBe("import { useDebounce } from 'hookbook';");
});

test('Copy page copies the Markdown that llms.txt links to, and says when it cannot', async ({
  page,
  request,
}) => {
  const index = await (await request.get('/llms.txt')).text();
  const { pathname } = new URL(/\[useCounter\]\((.*?)\)/.exec(index)[1]);
  const markdown = await (await request.get(pathname)).text();
  expect(markdown).toContain('export default function App');

  await openHydrated(page, '/hooks/use-counter/');
  await page.route(pathname, (route) => route.abort(), { times: 1 });
  await page.getByRole('button', { name: 'Copy page' }).click();
  await expect(page.getByText('The page could not be downloaded.')).toBeVisible();
  await page.getByRole('button', { name: 'Copy page' }).click();
  await expect(page.getByText('Copied as Markdown')).toBeVisible();
  expect(await clipboard(page)).toBe(markdown);
});

test('the home page has a live composition on its first screen', async ({ page }) => {
  await page.goto('/');
  const demo = page.frameLocator('[data-recipe] iframe');
  await expect(demo.getByText('London')).toBeInViewport();
  await expect(page.getByText('function useCitySearch').first()).toBeInViewport();
  await page.getByRole('link', { name: 'Start learning' }).click();
  await expect(
    page.getByText('useCitySearch uses useLocalStorage, useDebounce and useFetch.'),
  ).toBeAttached();
  await page
    .getByRole('group', { name: /^What calls what/ })
    .getByRole('link', { name: 'useFetch' })
    .click();
  await expect(page).toHaveURL('/hooks/use-fetch/');
});
