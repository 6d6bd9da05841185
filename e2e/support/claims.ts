import type { FrameLocator, Page } from '@playwright/test';
import { watchErrors } from './console-errors';
import { thawFrameClocks } from './frame-clock';
import { RecipeDriver } from './recipe-driver';
import { leaveAndForget, test as base } from './shared-page';
import { expect } from './test';

interface Fixtures {
  recipeId: string;
  /** Runs the claim with the Inspector recording, to show that it changes nothing. */
  inspected: boolean;
  recipe: RecipeDriver;
  demo: FrameLocator;
}

const asLoaded = new WeakMap<Page, { id: string; controls: string }>();

/** Runs in the page: what a test can change around the demo that Reset leaves as it is. */
function describeControls() {
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  return JSON.stringify([
    location.href,
    all('[aria-selected=true]').map((tab) => tab.textContent),
    all('[data-recipe] input').map((input) => [input.value, input.checked]),
    all('.frame-slot, .cm-editor').map((box) => box.clientWidth),
  ]);
}

/** The Inspector goes on recording behind other tabs, and through Reset and Reload. */
async function startInspecting(recipe: RecipeDriver) {
  const tools = recipe.root.getByRole('tablist', { name: 'Tools' });
  const [shown] = await tools.getByRole('tab', { selected: true }).allTextContents();
  await recipe.tab('Inspector').click();
  // The run before this one may have stored something.
  await recipe.button('Reset').click();
  await recipe.inspector.open();
  // A tab's text can end in a count.
  if (shown) await recipe.tab(/^[A-Z][a-z]+/.exec(shown)[0]).click();
}

/** If the last test left this recipe's page as it found it, Reset is a cheaper start than a load. */
async function startAfresh(page: Page, id: string, inspected: boolean) {
  const loaded = asLoaded.get(page);
  if (loaded) await thawFrameClocks(page);
  if (loaded?.id === id && loaded.controls === (await page.evaluate(describeControls))) {
    const recipe = new RecipeDriver(page, id);
    await recipe.button('Reset').click();
    await recipe.ready();
    return recipe;
  }

  await leaveAndForget(page);
  const recipe = await RecipeDriver.open(page, id);
  if (inspected) await startInspecting(recipe);
  asLoaded.set(page, { id, controls: await page.evaluate(describeControls) });
  return recipe;
}

/** Inside `describeRecipe`, each test starts on the recipe's own page with its demo running. */
export const test = base.extend<Fixtures>({
  recipeId: ['', { option: true }],
  inspected: [false, { option: true }],
  recipe: async ({ page, recipeId, inspected }, use) => {
    const recipe = await startAfresh(page, recipeId, inspected);
    // Errors while starting are the sweep's to find.
    const undeclared = watchErrors(page);
    await use(recipe);
    if (undeclared().length === 0) return;
    const { findRecipe } = await import('../../lib/catalogue');
    expect(undeclared(findRecipe(recipeId)?.expectError), 'console errors').toEqual([]);
  },
  demo: ({ recipe }, use) => use(recipe.demo),
});

/** Holds the tests of one recipe's claims. e2e/site/claims.spec.ts matches them to the page. */
export function describeRecipe(id: string, tests: () => void) {
  test.describe(id, { tag: '@claim' }, () => {
    // In order and in one worker, so that they can share a page.
    test.describe.configure({ mode: 'default' });
    test.use({ recipeId: id });
    tests();
  });
}

export { expect };
