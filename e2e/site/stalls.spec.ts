import type { Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { fragment, saying, shows } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { app, expect, ID, test } from '../support/scratch-recipe';
import { TestsDriver } from '../support/tests-driver';

const PAGE = `/recipes/${ID}/`;
const CHUNKS = '**/_next/static/chunks/*';
const STALLED = 'nothing arrived for 15 seconds';

/** Leaves requests unanswered for good. After `mend`, new ones get through. */
async function stall(page: Page, pattern: string) {
  let [stalling, count] = [true, 0];
  await page.route(pattern, (route) => (stalling ? void count++ : route.continue()));
  return {
    begun: () => expect.poll(() => count).toBeGreaterThan(0),
    mend: () => (stalling = false),
  };
}

/** Makes the page's timers of five seconds or more go off on request, and no sooner. */
function holdLongTimers() {
  if (window !== top) return;
  const [set, clear, held] = [setTimeout, clearTimeout, new Map()];
  window.setTimeout = (action, delay, ...rest) => {
    if (!(delay >= 5000)) return set(action, delay, ...rest);
    const id = set(() => {});
    held.set(id, { action, delay });
    return id;
  };
  window.clearTimeout = (id) => (held.delete(id), clear(id));
  window.pass = (time) => {
    const inOrder = [...held].sort(([, a], [, b]) => a.delay - b.delay);
    for (const [id, { action, delay }] of inOrder) if (delay <= time && held.delete(id)) action();
  };
}

/** Waits for the stalled request, lets 15 seconds pass, and mends the network. */
async function waitOut(page: Page, stalled) {
  await stalled.begun();
  await page.evaluate(() => pass(15_000));
  stalled.mend();
}

test.beforeEach(({ page }) => page.addInitScript(holdLongTimers));

for (const [what, pattern] of [
  ['runtime', '**/sandbox/runtime.js*'],
  ['recipe', '**/project.json*'],
]) {
  test(`a stalled ${what} ends in a message, and Reload asks afresh even before that`, async ({
    page,
  }) => {
    const recipe = new RecipeDriver(page, ID);
    for (const button of ['Try again', 'Reload']) {
      const stalled = await stall(page, pattern);
      await page.goto(PAGE);
      await recipe.root.locator('[data-status=starting]').waitFor();
      if (button === 'Reload') stalled.mend();
      else {
        await waitOut(page, stalled);
        await expect(recipe.alert).toContainText(STALLED);
      }
      await recipe.button(button).click();
      await shows(recipe, 'Total: €18');
      await expect(recipe.alert).toHaveCount(0);
    }
  });
}

test('a link whose code stalls ends in a message, which Back leaves behind', async ({
  page,
  recipe,
}) => {
  const stalled = await stall(page, CHUNKS);
  await page.goto(PAGE + fragment({ '/App.tsx': saying('Theirs') }));
  await waitOut(page, stalled);
  await expect(recipe.alert).toContainText(STALLED);
  await page.goBack();
  await shows(recipe, 'Total: €18');
  await expect(recipe.alert).toHaveCount(0);
  await page.goForward();
  await shows(recipe, 'Theirs');
});

test('the editor, and a panel with a stylesheet, each say so and load on a retry', async ({
  page,
  recipe,
}) => {
  for (const [control, name, loaded] of [
    [recipe.tab('Inspector'), 'The Inspector tab', recipe.root.locator('.inspector-panes')],
    [recipe.button('Edit'), 'The editor', recipe.editor],
  ]) {
    const stalled = await stall(page, CHUNKS);
    await control.click();
    await expect(recipe.root.locator('[data-status=running]')).toBeVisible();
    await waitOut(page, stalled);
    await expect(recipe.alert).toContainText(`${name} didn’t load: ${STALLED}`);
    await recipe.button('Try again').click();
    await expect(loaded).toBeVisible();
  }
  await expect(recipe.root.locator('.inspector-panes')).toHaveCSS('display', 'grid');
});

test('a retry gets through when stalled code holds every connection', async ({ page, baseURL }) => {
  // A route holds a request inside the browser, where it takes no connection. This is a real stall.
  let [stalling, held] = [false, 0];
  const proxy = createServer(({ url, headers }, response) => {
    if (stalling && url.includes('/chunks/')) return void held++;
    get(baseURL + url, { headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  try {
    const address = `http://127.0.0.1:${proxy.address().port}${PAGE}`;
    const recipe = await RecipeDriver.open(page, ID, address);
    stalling = true;
    await recipe.button('Edit').click();
    await recipe.tab('Console').click();
    await expect.poll(() => held).toBe(6);
    await page.evaluate(() => pass(15_000));
    stalling = false;
    await recipe.root.locator('.code-pane').getByText('Try again').click();
    await recipe.edit('/App.tsx', saying('Mine'));
    await shows(recipe, 'Mine');
  } finally {
    proxy.close().closeAllConnections();
  }
});

test('the linter and the tests each say so, and load on a retry', async ({ page, run }) => {
  const compiler = await stall(page, '**/sandbox/typescript.js*');
  const recipe = await run(app('if (window) useThing();'));
  await page.keyboard.press('ArrowLeft');
  await waitOut(page, compiler);
  await expect(recipe.root.locator('.cm-help-notice')).toContainText('didn’t load');
  await recipe.root.locator('.cm-help-notice').getByText('Try again').press('Enter');
  await recipe.root.locator('.cm-lintRange').first().waitFor();
  await expect(recipe.root.locator('.cm-help-notice')).toHaveCount(0);

  const tests = new TestsDriver(recipe);
  const runtime = await stall(page, '**/sandbox/test-runtime.js*');
  await tests.open();
  await recipe.tab('hooks/useCounter.test.ts').waitFor();
  await recipe.button('Run tests').click();
  await waitOut(page, runtime);
  await expect(tests.panel.getByRole('alert')).toContainText(STALLED);
  await tests.run();
  await expect(tests.summary).toContainText('passed');
});

test('search says so, and loads on a retry', async ({ page, recipe }) => {
  const stalled = await stall(page, '**/search-index.json');
  await recipe.page.getByRole('button', { name: 'Search' }).click();
  await waitOut(page, stalled);
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText(STALLED);
  await dialog.getByRole('button', { name: 'Try again' }).click();
  await page.keyboard.type('debounce');
  await expect(dialog.getByRole('option').first()).toContainText('useDebounce');
});
