import type { ElementHandle, FrameLocator, Page } from '@playwright/test';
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

type Controls = ReturnType<typeof describeControls>;

/** The recipe on show, its controls as they started, and the recipes that this document has shown. */
const asLoaded = new WeakMap<Page, { id: string; controls: Controls; seen: string[] }>();

/** Under Playwright a document keeps some memory of every frame, so it is replaced now and then. */
const RECIPES_PER_DOCUMENT = 12;

/** Runs in the page: what a test can change around the demo that Reset leaves as it is. */
function describeControls() {
  const all = <T extends Element>(selector: string) => [...document.querySelectorAll<T>(selector)];
  const layout = JSON.stringify([
    location.href,
    all('.code-pane [aria-selected=true]').map((tab) => tab.textContent),
    all<HTMLInputElement>('[data-recipe] input:not([data-panel=network] *)').map((it) => [
      it.value,
      it.checked,
    ]),
    all('.frame-slot, .cm-editor').map((box) => box.clientWidth),
  ]);
  // A tab's name can be followed by a count.
  return { layout, tool: all('.panels [aria-selected=true]')[0]?.firstChild?.textContent };
}

/** The Inspector goes on recording behind other tabs, and through Reset and Reload. */
async function startInspecting(recipe: RecipeDriver) {
  const { tool } = await recipe.page.evaluate(describeControls);
  // Reset, because the run before this one may have stored something. Each click restarts the
  // demo, so they share a task, and the demo runs only once.
  await recipe.tab('Inspector').evaluate(
    async (tab: HTMLElement, reset) => {
      tab.click();
      // React acts on a click in a microtask.
      await Promise.resolve();
      reset.click();
    },
    (await recipe.button('Reset').elementHandle()) as ElementHandle<HTMLElement>,
  );
  await recipe.inspector.recording();
  if (tool) await recipe.tab(tool).dispatchEvent('click');
}

/** Puts the recipe back as it started, if Reset and a click on a tab are enough. */
async function restore(recipe: RecipeDriver, wanted: Controls) {
  const { layout, tool } = await recipe.page.evaluate(describeControls);
  if (layout !== wanted.layout) return false;
  if (tool !== wanted.tool) {
    // The other tabs leave something behind: a script, or files.
    if (tool !== 'Console' && tool !== 'Network') return false;
    await (wanted.tool ? recipe.tab(wanted.tool) : recipe.button('Close panel')).click();
  }
  await recipe.button('Reset').click();
  await recipe.ready();
  return true;
}

/** Takes the cheapest way to the recipe as a first visit finds it: Reset, the router or a load. */
async function startAfresh(page: Page, id: string, inspected: boolean) {
  const recipe = new RecipeDriver(page, id);
  const loaded = asLoaded.get(page);
  if (loaded) await thawFrameClocks(page);
  if (loaded?.id === id && (await restore(recipe, loaded.controls))) return recipe;

  let seen = loaded?.seen ?? [];
  if (loaded && !seen.includes(id) && seen.length < RECIPES_PER_DOCUMENT) {
    // Nothing of a recipe outlives its page but its own session and storage.
    await page.evaluate((path) => window.next.router.push(path), `/recipes/${id}/`);
  } else {
    seen = [];
    await leaveAndForget(page);
    await page.goto(`/recipes/${id}/`);
  }
  await recipe.ready();
  if (inspected) await startInspecting(recipe);
  asLoaded.set(page, { id, controls: await page.evaluate(describeControls), seen: [...seen, id] });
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
