import { getHooks } from '../../lib/catalogue';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';
import { TestsDriver } from '../support/tests-driver';

const HOOKS_PER_TEST = 10;
const names = getHooks().map(({ name }) => name);

// Loading a page costs more than running a hook's tests, so one recipe is given the tests of several hooks.
for (let start = 0; start < names.length; start += HOOKS_PER_TEST) {
  const batch = names.slice(start, start + HOOKS_PER_TEST);

  test(`the tests of ${batch.join(', ')} pass in the page`, async ({ page }) => {
    await page.route('**/test-index.json*', async (route) => {
      const json = await (await route.fetch()).json();
      json.hooks.useCounter.paths = batch.flatMap((name) => json.hooks[name].paths);
      await route.fulfill({ json });
    });
    const tests = new TestsDriver(await RecipeDriver.open(page, 'ticket-quantity'));
    await tests.run();

    expect(await tests.rows('failed').allInnerTexts()).toEqual([]);
    await expect(tests.summary, await tests.panel.innerText()).toHaveText(/^\d+ passed$/);
    for (const name of batch) await expect(tests.panel).toContainText(`hooks/${name}.test.ts`);
  });
}
