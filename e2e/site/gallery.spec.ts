import { openHydrated } from '../support/open-hydrated';
import { expect, test } from '../support/test';

test('the gallery keeps its filter in the URL, through back and forward', async ({ page }) => {
  await openHydrated(page, '/recipes/?hook=useCounter');
  const text = page.getByLabel('Filter by text');
  const hook = page.getByLabel('Filter by hook');
  const cards = page.locator('main li');
  await expect(hook).toHaveValue('useCounter');
  await expect(cards.filter({ hasNotText: 'useCounter' })).toHaveCount(0);
  const count = await cards.count();

  await text.pressSequentially('seats left');
  await expect(page).toHaveURL('/recipes/?q=seats+left&hook=useCounter');
  await expect(cards.filter({ hasNotText: /seats/i })).toHaveCount(0);
  await page.goBack();
  await expect(text).toHaveValue('');
  await expect(cards).toHaveCount(count);
  await page.goForward();
  await expect(text).toHaveValue('seats left');

  await cards.locator('[href="/recipes/seats-left/"]').click();
  await expect(page.locator('[data-recipe="seats-left"]')).toBeVisible();
  await page.goBack();
  await expect(text).toHaveValue('seats left');

  await hook.selectOption('useFetch');
  await expect(page.locator('main').getByRole('status')).toHaveText('No recipe matches.');
  await page.getByRole('banner').getByRole('link', { name: 'Recipes' }).click();
  await expect(hook).toHaveValue('');
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the gallery lists every recipe', async ({ page, request }) => {
    const sitemap = await (await request.get('/sitemap.xml')).text();
    await page.goto('/recipes/?q=seats');
    await expect(page.locator('main li:visible')).toHaveCount(
      sitemap.match(/\/recipes\/[\w-]+\//g).length,
    );
  });
});
