import { getPages, SECTIONS } from '../../lib/catalogue';
import { demoViolations, dropRepeatedCode, sidewaysScroll, violations } from '../support/axe';
import { openHydrated } from '../support/open-hydrated';
import { RecipeDriver } from '../support/recipe-driver';
import { test } from '../support/shared-page';
import { expect } from '../support/test';

const OTHER_PAGES = ['/', '/map/', '/recipes/', '/playground/'];
const INDEXES = SECTIONS.map(({ id }) => `/${id}/`);
const PAGES = [
  ...[...OTHER_PAGES, ...INDEXES].map((path) => ({ path, recipes: [] })),
  ...getPages(),
];

// A phone is where targets crowd and boxes scroll. accessibility.spec.ts has the wide layout.
test.use({ viewport: { width: 360, height: 740 } });

for (const { path, recipes } of PAGES) {
  test(`${path} and its demos pass axe, and fit 360 px`, async ({ page }) => {
    await openHydrated(page, path);
    const found = [];
    for (const { id } of recipes) found.push(...(await demoViolations(new RecipeDriver(page, id))));
    const scroll = await sidewaysScroll(page);
    if (scroll > 0) found.push(`The page scrolls sideways by ${scroll} px.`);

    await dropRepeatedCode(page);
    // From the top, so that the sticky header lies over nothing.
    await page.evaluate(() => scrollTo(0, 0));
    // What surrounds <main> is the same on every page.
    found.push(...(await violations(page.locator(recipes.length ? '#main' : 'html'))));
    expect(found).toEqual([]);
  });
}
