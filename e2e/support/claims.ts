import type { FrameLocator } from '@playwright/test';
import { findRecipe } from '../../lib/catalogue';
import { watchErrors } from './console-errors';
import { RecipeDriver } from './recipe-driver';
import { expect, test as base } from './test';

interface Fixtures {
  recipeId: string;
  recipe: RecipeDriver;
  demo: FrameLocator;
}

/** Inside `describeRecipe`, each test starts on the recipe's own page with its demo running. */
export const test = base.extend<Fixtures>({
  recipeId: ['', { option: true }],
  recipe: async ({ page, recipeId }, use) => {
    const undeclared = watchErrors(page);
    await use(await RecipeDriver.open(page, recipeId));
    if (undeclared().length === 0) return;
    expect(undeclared(findRecipe(recipeId)?.expectError), 'console errors').toEqual([]);
  },
  demo: ({ recipe }, use) => use(recipe.demo),
});

/** Holds the tests of one recipe's claims. e2e/site/claims.spec.ts matches them to the page. */
export function describeRecipe(id: string, tests: () => void) {
  test.describe(id, { tag: '@claim' }, () => {
    test.use({ recipeId: id });
    tests();
  });
}

export { expect };
