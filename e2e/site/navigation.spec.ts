import { getPages, getRecipes } from '../../lib/catalogue';
import { openHydrated } from '../support/open-hydrated';
import { expect, test } from '../support/test';

test('the header, a section index, the sidebar and previous/next lead between pages', async ({
  page,
}) => {
  const title = page.getByRole('heading', { level: 1 });
  await openHydrated(page, '/guides/');
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Hooks' }).click();
  await page
    .getByRole('main')
    .getByRole('link', { name: /^useCounter/ })
    .click();
  await expect(page).toHaveTitle('useCounter · Hookbook');

  const sidebar = page.getByRole('navigation', { name: 'Pages' });
  await sidebar.getByRole('link', { name: 'withLogging' }).click();
  await expect(title).toHaveText('withLogging');
  await expect(sidebar.locator('[aria-current=page]')).toHaveText('withLogging');
  await expect(sidebar.locator('[aria-current=page]')).toBeInViewport();

  const pages = getPages();
  const next = pages[pages.findIndex(({ slug }) => slug === 'with-logging') + 1];
  await page.locator('a[rel=next]').click();
  await expect(title).toHaveText(next.title);
  await page.locator('a[rel=prev]').click();
  await expect(title).toHaveText('withLogging');
});

test('in-page contents follow the reader, and leave a recipe 900 px', async ({ page }) => {
  await openHydrated(page, '/hooks/use-counter/');
  const contents = page.getByRole('navigation', { name: 'On this page' });
  for (const width of [1280, 1440]) {
    await page.setViewportSize({ width, height: 720 });
    await expect(contents).toBeVisible();
    expect((await page.locator('#ticket-quantity').boundingBox()).width).toBeGreaterThanOrEqual(
      900,
    );
  }

  await contents.getByRole('link', { name: 'How it works' }).click();
  await expect(page.getByRole('heading', { name: 'How it works' })).toBeInViewport();
  await expect(contents.locator('[aria-current]')).toHaveText('How it works');

  await page.getByRole('heading', { name: 'Caveats', exact: true }).getByRole('link').click();
  await expect(page).toHaveURL(/#caveats$/);
});

test('on a phone, the menus open, lead somewhere and close', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openHydrated(page, '/hooks/use-counter/');
  const sidebar = page.getByRole('navigation', { name: 'Pages' });
  await page.getByRole('button', { name: 'Pages' }).click();
  await sidebar.getByRole('link', { name: 'useToggle' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('useToggle');
  await expect(sidebar).toBeHidden();

  await page.getByRole('button', { name: 'On this page' }).click();
  const contents = page.getByRole('navigation', { name: 'Section' }).getByRole('list');
  await contents.getByRole('link', { name: 'Caveats' }).click();
  await expect(page.getByRole('heading', { name: 'Caveats' })).toBeInViewport();
  await expect(contents).toBeHidden();

  const menu = page.getByRole('navigation', { name: 'Main' });
  await page.getByRole('button', { name: 'Menu' }).click();
  await menu.getByRole('link', { name: 'Guides' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Guides');
  await expect(menu).toBeHidden();
});

test('nothing scrolls sideways at 360 px, or where the header first shows its links', async ({
  page,
}) => {
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  for (const path of ['/', '/hooks/', '/hooks/use-event-listener/', '/map/']) {
    await page.goto(path);
    for (const width of [360, 1024]) {
      await page.setViewportSize({ width, height: 740 });
      expect(await overflow(), `${path} at ${width}`).toBeLessThanOrEqual(0);
    }
  }
});

test('a mistyped address gets a 404 that suggests the page', async ({ page }) => {
  const response = await page.goto('/hooks/useDebouce/');
  expect(response.status()).toBe(404);
  await page.getByRole('region', { name: 'Did you mean' }).getByRole('link').first().click();
  await expect(page).toHaveURL('/hooks/use-debounce/');
});

test('the sitemap lists every page and recipe', async ({ request }) => {
  const sitemap = await (await request.get('/sitemap.xml')).text();
  const listed = [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map(
    ([, url]) => new URL(url).pathname,
  );
  const paths = [...getPages(), ...getRecipes()].map(({ path }) => path);
  expect(listed).toEqual(expect.arrayContaining(['/', '/hooks/', '/map/', '/recipes/', ...paths]));
});
