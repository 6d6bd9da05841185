import type { Locator, Page } from '@playwright/test';
import { getPages } from '../../lib/catalogue';
import { demoViolations, dropRepeatedCode, sidewaysScroll, violations } from '../support/axe';
import { fragment, payloadOf, saying } from '../support/links';
import { openHydrated } from '../support/open-hydrated';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';
import { TestsDriver } from '../support/tests-driver';

const ID = 'ticket-quantity';
const PHONE = { width: 360, height: 740 };

async function expectClean(state: string, scope: Locator) {
  expect.soft(await violations(scope), state).toEqual([]);
}

/** Presses a key until `target` has the focus, which must then be in view and uncovered. */
async function reach(page: Page, target: Locator, key = 'Tab') {
  const focused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 30 && !(await focused()); presses++) {
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
  await expect(target).toHaveCSS('outline-style', 'solid');
  const uncovered = await target.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
  expect(uncovered).toBe(true);
}

test.describe('axe finds nothing, in light or dark,', () => {
  // Each of these runs axe on several pages or states.
  test.slow();

  test('on an index, the gallery and the map', async ({ page }) => {
    for (const path of ['/patterns/', '/recipes/', '/map/#useFetch']) {
      await openHydrated(page, path);
      await expectClean(path, page.locator('html'));
    }
  });

  test('on the 404 page, the home page and in search', async ({ page }) => {
    for (const path of ['/no-such-page/', '/']) {
      await openHydrated(page, path);
      await expectClean(path, page.locator('html'));
    }
    await page.keyboard.press('/');
    await page.keyboard.type('state');
    await page.getByRole('listbox').getByRole('option').first().waitFor();
    await expectClean('search', page.getByRole('dialog'));
  });

  test('on a hook’s page, a pattern and a pitfall', async ({ page }) => {
    for (const slug of ['use-counter', 'combine-hooks', 'stale-closure']) {
      const { path, recipes } = getPages().find((candidate) => candidate.slug === slug);
      await openHydrated(page, path);
      expect.soft(await demoViolations(new RecipeDriver(page, recipes[0].id))).toEqual([]);
      await dropRepeatedCode(page);
      await page.evaluate(() => scrollTo(0, 0));
      await expectClean(path, page.locator('html'));
    }
  });

  test('in the editor and each panel', async ({ page }) => {
    const recipe = await RecipeDriver.open(page, ID);
    const panels = recipe.root.locator('.panels');
    const noisy = "console.warn('Low', { seats: 2 }); console.error('None'); fetch('/api/users');";
    await recipe.replace('/App.tsx', 'export default', `${noisy}\nexport default`);
    await expect(await recipe.logs()).toHaveCount(2);
    await expectClean('editor and Console', page.locator('html'));

    await recipe.tab('Network').click();
    await expect(panels.getByRole('listitem')).toContainText('200');
    await expectClean('Network', panels);

    await recipe.tab('Inspector').click();
    await panels.locator('[data-component]').first().waitFor();
    await recipe.demo.getByLabel('One more').click();
    await expectClean('Inspector', panels);

    await recipe.replace('/hooks/useCounter.ts', 'step = 1', 'step = 3');
    const tests = new TestsDriver(recipe);
    await tests.run();
    await expect(tests.rows('failed').first()).toBeVisible();
    await expectClean('Tests', panels);

    await recipe.button('Close panel').press('Enter');
    await expect(recipe.tab('Tests')).toBeFocused();
  });

  test('on a phone, with a link’s notice, an error, the diff and the menus', async ({ page }) => {
    await page.setViewportSize(PHONE);
    const link = fragment({ '/App.tsx': saying('{missing}') });
    const recipe = await RecipeDriver.open(page, ID, `/recipes/${ID}/${link}`);
    await expect(recipe.alert).toContainText('missing is not defined');
    await page.evaluate(() => scrollTo(0, 0));
    await expectClean('notice and error', page.locator('html'));
    expect(await sidewaysScroll(page)).toBe(0);

    await recipe.button('Show changes').click();
    await recipe.root.getByRole('insertion').waitFor();
    await expectClean('diff', page.getByRole('dialog'));
    await page.keyboard.press('Escape');
    await expect(recipe.button('Show changes')).toBeFocused();

    await openHydrated(page, '/guides/');
    for (const name of ['Menu', 'Pages']) {
      await page.getByRole('button', { name, exact: true }).click();
      await expectClean(name, page.locator(':popover-open'));
      await page.keyboard.press('Escape');
    }
  });

  test('in the playground, until a demo has faults', async ({ page }) => {
    const playground = await RecipeDriver.open(page, 'playground', '/playground/');
    await playground.editor.waitFor();
    expect.soft(await demoViolations(playground)).toEqual([]);
    await playground.button('More ways to share').click();
    await playground.button('Copy as Markdown').waitFor();
    await expectClean('playground', page.locator('html'));

    await page.keyboard.press('Escape');
    await playground.edit('/App.tsx', saying('<input /><b style={{ color: "#333" }}>Dim</b>'));
    await playground.demo.getByText('Dim').waitFor();
    expect(await demoViolations(playground)).toEqual([
      expect.stringContaining('label (light)'),
      expect.stringContaining('color-contrast (dark)'),
    ]);

    await page.setViewportSize(PHONE);
    await playground.tab('Inspector').click();
    expect((await playground.root.locator('.preview-pane').boundingBox()).height).toBeGreaterThan(
      80,
    );
  });
});

test('the keyboard alone goes from search to a recipe, edits it and copies a link', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openHydrated(page, '/guides/');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('stay within the seats left');
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('Recipe in');
  await page.keyboard.press('Enter');

  const recipe = new RecipeDriver(page, 'seats-left');
  await expect(recipe.root.locator('[data-status="running"]')).toBeInViewport();
  await page.keyboard.press('Tab');
  await expect(recipe.root.locator(':focus'), 'Tab goes on from the recipe').toHaveCount(1);
  await reach(page, recipe.button('Edit'));
  await page.keyboard.press('Enter');
  await expect(recipe.editor).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(saying('No mouse'));
  await expect(recipe.demo.getByText('No mouse')).toBeVisible();

  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(recipe.tab('Console')).toBeFocused();
  await reach(page, recipe.button('Copy link'), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(recipe.root.getByRole('status').filter({ hasText: 'Link copied.' })).toBeAttached();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(payloadOf(link).files).toEqual({ '/App.tsx': saying('No mouse') });
});

test('a reader can turn off motion, and the one-key search shortcut', async ({ page }) => {
  const moving = () =>
    page
      .locator('*')
      .evaluateAll(
        (elements) =>
          elements
            .map((element) => getComputedStyle(element))
            .filter(
              (style) =>
                style.transitionDuration !== '0s' ||
                style.animationName !== 'none' ||
                style.scrollBehavior === 'smooth',
            ).length,
      );
  await openHydrated(page, '/guides/');
  expect(await moving()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await moving()).toBe(0);

  await page.keyboard.press('/');
  await page.getByRole('checkbox', { name: 'Open with /' }).uncheck();
  expect(await page.evaluate(() => localStorage['hookbook:slash-search:v1'])).toBe('false');
  await openHydrated(page, '/guides/');
  await page.keyboard.press('/');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('dialog')).toBeVisible();
});

test.describe('on a touch screen', () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('a tap places the cursor, and an input method composes there', async ({ page, context }) => {
    const recipe = await RecipeDriver.open(page, ID);
    await recipe.root
      .locator('.code-placeholder .line')
      .first()
      .tap({ position: { x: 80, y: 8 } });
    await expect(recipe.editor).toBeFocused();
    await recipe.edit('/App.tsx', 'export default () => <p>\nHello\n</p>;');
    // The middle of the line is past the end of its text.
    await recipe.editor.locator('.cm-line', { hasText: 'Hello' }).tap();

    const ime = await context.newCDPSession(page);
    for (const text of ['に', 'にほ', 'にほん']) {
      const end = text.length;
      await ime.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
      // The demo runs again in mid-composition, which must not end it.
      await expect(recipe.demo.locator('p')).toHaveText(`Hello${text}`);
    }
    await ime.send('Input.insertText', { text: '日本' });
    await expect(recipe.demo.locator('p')).toHaveText('Hello日本');
    await expect(recipe.editor.locator('.cm-line').nth(1)).toHaveText('Hello日本');
    await expect(recipe.editor).toBeFocused();
  });
});
