import { getPages, getRecipes, SECTIONS } from '../../lib/catalogue';
import { watchErrors } from '../support/console-errors';
import { RecipeDriver } from '../support/recipe-driver';
import { leaveAndForget, test } from '../support/shared-page';
import { expect } from '../support/test';

const OTHER_PAGES = ['/', '/map/', ...SECTIONS.map(({ id }) => `/${id}/`)];
const PAGES = [...OTHER_PAGES.map((path) => ({ path, recipes: [] })), ...getPages()];

// `npm test -- --changed` runs tests with this tag after a change to any hook or page.
const ANY_CHANGE = { tag: '@catalogue' };

for (const { path, recipes } of PAGES) {
  const details = OTHER_PAGES.includes(path) ? ANY_CHANGE : {};
  test(`${path} runs each of its demos, with no undeclared error`, details, async ({ page }) => {
    await leaveAndForget(page);
    const undeclared = watchErrors(page);
    await page.goto(path);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();

    for (const { id, expectError } of recipes) {
      const recipe = new RecipeDriver(page, id);
      await recipe.ready();
      const shown = recipe.demo.locator('#root > *').filter({ visible: true });
      // A demo whose lesson is a crash shows the message instead.
      if (!expectError || !(await recipe.alert.count()))
        await expect(shown.first(), id).toBeVisible();
    }
    expect(undeclared(...recipes.map(({ expectError }) => expectError))).toEqual([]);
  });
}

test('every internal link and anchor leads somewhere', ANY_CHANGE, async ({ request }) => {
  test.slow();
  const documents = new Map();
  async function read(path) {
    if (!documents.has(path)) {
      const response = await request.get(path);
      const html = response.headers()['content-type']?.includes('html')
        ? await response.text()
        : '';
      const values = (pattern) =>
        [...html.matchAll(pattern)].map(([, text]) => text.replaceAll('&amp;', '&'));
      documents.set(path, {
        ok: response.ok(),
        ids: new Set(values(/<[a-z][^<>]* id="([^"]+)"/g)),
        links: new Set(values(/<a [^<>]*?href="([^"]*)"/g)),
      });
    }
    return documents.get(path);
  }

  const broken = [];
  const paths = new Set([...PAGES, ...getRecipes()].map(({ path }) => path));
  for (const path of paths) {
    const { ok, links } = await read(path);
    if (!ok) broken.push(path);
    for (const link of links) {
      const url = new URL(link, `http://site.test${path}`);
      if (url.host !== 'site.test') continue;
      const target = await read(url.pathname);
      const anchor = decodeURIComponent(url.hash.slice(1));
      if (!target.ok || (anchor && !target.ids.has(anchor))) broken.push(`${path} → ${link}`);
      else paths.add(url.pathname);
    }
  }
  expect(broken).toEqual([]);
});
