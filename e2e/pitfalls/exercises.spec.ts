import { getRecipes } from '../../lib/catalogue';
import { RecipeDriver } from '../support/recipe-driver';
import { leaveAndForget, test as sharing } from '../support/shared-page';
import { expect, test } from '../support/test';
import { TestsDriver } from '../support/tests-driver';

async function applySolution(recipe) {
  await recipe.root.getByText('Solution', { exact: true }).click();
  await recipe.button('Apply the solution').click();
  await recipe.button('Bring back my code').waitFor();
  await recipe.ready();
}

for (const { id, page: owner } of getRecipes().filter(({ hint }) => hint)) {
  sharing(`${owner.path} fails its checks until ${id} is solved`, async ({ page }) => {
    await leaveAndForget(page);
    const recipe = await RecipeDriver.open(page, id);
    const tests = new TestsDriver(recipe);
    await tests.run();
    await expect(tests.summary).toContainText('failed');
    await expect(recipe.root.getByText('Your turn.')).toBeVisible();

    await applySolution(recipe);
    await expect(recipe.demo.locator('#root > *').first()).toBeVisible();
    await tests.run();
    expect(await tests.summary.innerText(), await tests.panel.innerText()).toMatch(/^\d+ passed$/);
    await expect(recipe.root.getByText('Solved.')).toBeVisible();
  });
}

test('help comes on request, and only a pass of the real tests is remembered', async ({ page }) => {
  const recipe = await RecipeDriver.open(page, 'stuck-call-timer', '/pitfalls/stale-closure/');
  const tests = new TestsDriver(recipe);
  const hint = recipe.root.getByText('Which render made the function');
  await expect(hint).toBeHidden();
  await recipe.root.getByText('Hint', { exact: true }).click();
  await expect(hint).toBeVisible();

  const easy = "import { it } from 'vitest';\nit('passes', () => {});\n";
  await recipe.edit('/App.test.tsx', easy);
  await tests.run();
  await expect(recipe.root.getByText('they have been edited')).toBeVisible();

  await applySolution(recipe);
  await expect(recipe.root.locator('details ins')).toContainText('setSeconds((');
  await recipe.button('Bring back my code').click();
  expect(await recipe.source('/App.test.tsx')).toBe(easy);

  // A right fix that is not the solution's.
  await recipe.button('Reset').click();
  await recipe.replace('/App.tsx', '[onCall]', '[onCall, seconds]');
  await tests.run();
  await expect(recipe.root.getByText('Solved.')).toBeVisible();

  await page.goto('/pitfalls/');
  await expect(page.getByText(/You have solved 1 of \d+/)).toBeVisible();
  const marked = page.getByRole('link').filter({ hasText: 'Solved' });
  await expect(marked).toHaveAttribute('href', '/pitfalls/stale-closure/');
});

test('the index leads from a symptom or an error message to its pitfall', async ({ page }) => {
  await page.goto('/pitfalls/');
  const linksFor = (text) => page.locator('dl > div', { hasText: text }).getByRole('link');
  await expect(linksFor('stuck at 1')).toHaveAttribute('href', '/pitfalls/stale-closure/');
  await linksFor('Rendered more hooks than during the previous render.').click();
  await expect(page).toHaveURL('/pitfalls/conditional-hook/');
});
