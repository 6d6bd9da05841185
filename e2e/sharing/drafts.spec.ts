import { fragment, saying, shows } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { app, expect, ID, test } from '../support/scratch-recipe';

const PAGE = `/recipes/${ID}/`;

test('a link, edits to it and its Reset leave the reader’s draft and storage alone', async ({
  page,
  run,
}) => {
  const noting = (note) =>
    app(`localStorage.note ??= '${note}';`, `<p>${note} code, {localStorage.note} note</p>`);
  const recipe = await run(noting('my'));
  await shows(recipe, 'my code, my note');
  const before = await page.evaluate(() => ({ ...localStorage }));

  await page.goto(PAGE + fragment({ '/App.tsx': noting('their') }));
  await shows(recipe, 'their code, their note');
  await recipe.edit('/App.tsx', noting('our'));
  await page.reload();
  await shows(recipe, 'our code, their note');
  await recipe.button('Reset').click({ clickCount: 2 });
  await shows(recipe, 'Total: €18');
  await recipe.button('Back to your draft').click();
  await shows(recipe, 'my code, my note');
  await recipe.ready();
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(before);
});

test('Reset removes a draft, Undo saves it again, and it comes back with a marker', async ({
  page,
  run,
}) => {
  const recipe = await run(saying('Mine'));
  await recipe.button('Reset').click();
  await shows(recipe, 'Total: €18');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await recipe.button('Undo').click();
  await page.reload();
  await shows(recipe, 'Mine');
  await expect(recipe.button('Edited')).toBeVisible();
  await expect(recipe.root.getByText(/Your draft from .* was restored/)).toBeVisible();
});

test('two tabs keep a draft each, and either can open the other’s', async ({ context, run }) => {
  const first = await run(saying('First tab'));
  const second = await RecipeDriver.open(await context.newPage(), ID);
  await shows(second, 'First tab');
  await second.edit('/App.tsx', saying('Second tab'));
  await expect(first.root.getByText('1 other draft')).toBeVisible();

  await first.page.reload();
  await shows(first, 'First tab');
  await second.page.reload();
  await shows(second, 'Second tab');
  await second.root.getByText('1 other draft').click();
  await second.button('Open').click();
  await shows(second, 'First tab');
  await second.button('Open').click();
  await shows(second, 'Second tab');
});

test('full or blocked storage gives a notice, and editing goes on', async ({ page, recipe }) => {
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${size}`, 'x'.repeat(size));
      } catch {
        // A smaller one may fit.
      }
    }
  });
  await recipe.edit('/App.tsx', saying('No room'));
  await shows(recipe, 'No room');
  await expect(recipe.root.getByText('storage is full')).toBeVisible();

  await page.addInitScript(() => {
    for (const name of window === top ? ['localStorage', 'sessionStorage'] : []) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await page.reload();
  await recipe.ready();
  await recipe.edit('/App.tsx', saying('Mine'));
  await expect(recipe.root.getByText('storage is blocked')).toBeVisible();
  await page.goto(PAGE + fragment({ '/App.tsx': saying('Theirs') }));
  await shows(recipe, 'Theirs');
  await page.goBack();
  await shows(recipe, 'Mine');
});

test('code that hung was saved before it ran, and opens paused', async ({ page, run }) => {
  const recipe = await run(app('while (true) {}'));
  await expect(recipe.alert).toContainText('endless loop');
  await page.reload();
  await expect(recipe.alert).toContainText('This code hung the last time');
  await expect(recipe.button('Run again')).toBeVisible();
  await expect(recipe.root.locator('iframe')).toHaveCount(0);

  await recipe.replace('/App.tsx', 'true', 'false');
  await shows(recipe, 'Alive');
  await page.reload();
  await shows(recipe, 'Alive');
});
