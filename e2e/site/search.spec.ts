import { openHydrated } from '../support/open-hydrated';
import { expect, test } from '../support/test';

test('search loads on first use, and works from the keyboard', async ({ page }) => {
  let loads = 0;
  page.on('request', (request) => (loads += Number(request.url().includes('search-index'))));
  await openHydrated(page, '/guides/');
  expect(loads).toBe(0);

  await page.keyboard.press('/');
  await page.keyboard.type('useDebouce');
  const selected = page.getByRole('listbox').getByRole('option', { selected: true });
  await expect(selected).toHaveAttribute('href', '/hooks/use-debounce/');
  await page.keyboard.press('ArrowDown');
  await expect(selected).not.toHaveAttribute('href', '/hooks/use-debounce/');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/hooks/use-debounce/');
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('stay within the seats left');
  await expect(selected).toContainText('Recipe in useCounter');
  await page.keyboard.press('Enter');
  await expect(page.locator('#seats-left')).toBeInViewport();
  expect(loads).toBe(1);
});

test('a query with no match is shown as text, and Escape gives the focus back', async ({
  page,
}) => {
  await openHydrated(page, '/guides/');
  const button = page.getByRole('button', { name: 'Search' });
  await button.click();
  await page.keyboard.type('<qqq>/zzz');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(
    'Nothing matches “<qqq>/zzz”',
  );
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();
});

for (const [what, url] of [
  ['index', '**/search-index.json'],
  ['code', '**/_next/static/**/*.js'],
]) {
  test(`when search’s ${what} fails to load, it says so and a retry works`, async ({ page }) => {
    await openHydrated(page, '/guides/');
    await page.route(url, (route) => route.abort());
    await page.keyboard.press('/');
    await page.keyboard.type('toggle');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('could not be loaded');

    await page.unroute(url);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('useToggle');
  });
}
