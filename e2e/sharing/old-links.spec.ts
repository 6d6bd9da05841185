import type { Page } from '@playwright/test';
import { FROZEN, Release } from '../../test/support/future-site';
import { copied, fragment } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';
import { TestsDriver } from '../support/tests-driver';

const ID = FROZEN.recipe;
const PAGE = `/recipes/${ID}/`;
const OLDER = 'run with the older files';

/** Gives the built site the recipes and hooks of another release. */
async function deploy(page: Page, release: Release, id = ID) {
  const assets = release.assets();
  await page.route('**/project.json*', (route) => route.fulfill({ json: release.project(id) }));
  await page.route('**/sandbox/**', (route) => {
    const body = assets[new URL(route.request().url()).pathname.slice('/sandbox/'.length)];
    return body === undefined ? route.fallback() : route.fulfill({ body });
  });
}

async function runsTheEdit(recipe: RecipeDriver) {
  await recipe.demo.getByRole('button', { name: 'Send' }).click();
  await expect(recipe.demo.getByText('Enter an email address.')).toBeVisible();
  await expect((await recipe.logs()).first()).toHaveText('Edited useForm');
  await expect(recipe.alert).toHaveCount(0);
}

const ARRIVALS = [
  ...Object.entries(FROZEN.links).map(([name, link]) => [
    `link of ${name}`,
    (page) => page.goto(PAGE + link),
  ]),
  ...Object.entries(FROZEN.drafts).map(([name, draft]) => [
    `draft ${name}`,
    async (page) => {
      await page.goto('/robots.txt');
      await page.evaluate(
        (item) => localStorage.setItem(...item),
        [`hookbook:draft:v1:${ID}:a`, draft],
      );
      await page.goto(PAGE);
    },
  ]),
];

for (const [name, arrive] of ARRIVALS) {
  test(`the frozen ${name} runs today, and after its helpers have changed`, async ({ page }) => {
    const recipe = new RecipeDriver(page, ID);
    await arrive(page);
    await runsTheEdit(recipe);

    await deploy(page, Release.first().withOtherFormHelpers());
    await page.reload();
    await runsTheEdit(recipe);
    await expect(recipe.root.getByText(OLDER)).toBeVisible();
  });
}

test('old work can be edited, shared, tested, moved to today’s files and reset', async ({
  page,
}) => {
  await deploy(page, Release.first().withOtherFormHelpers());
  const recipe = await RecipeDriver.open(page, ID, PAGE + FROZEN.links['version 1']);
  await recipe.button('Show changes').click();
  await expect(recipe.root.getByRole('insertion')).toContainText(['Edited useForm']);
  await expect(recipe.root.getByRole('insertion')).toHaveCount(1);
  await recipe.button('Close').click();

  await recipe.replace('/App.tsx', 'label="Message"', 'label="Question"');
  await page.reload();
  await expect(recipe.demo.getByLabel('Question')).toBeVisible();
  await runsTheEdit(recipe);
  expect((await copied(recipe)).length).toBeLessThanOrEqual(300);
  await recipe.tab('Tests').click();
  await expect(recipe.root.getByRole('tab', { name: 'hooks/useForm.test.ts' })).toBeVisible();

  await recipe.button('Use today’s files').click();
  await expect(recipe.alert).toContainText('maybeAsync');
  await recipe.button('Undo').click();
  await expect(recipe.demo.getByLabel('Question')).toBeVisible();
  await expect(recipe.alert).toHaveCount(0);

  await recipe.button('Reset').click();
  await expect(recipe.root.getByText(OLDER)).toHaveCount(0);
  expect(await recipe.source('/hooks/formState.ts')).toContain('useFields');
  await recipe.button('Undo').click();
  await expect(recipe.demo.getByLabel('Question')).toBeVisible();
  expect(await recipe.source('/hooks/formState.ts')).toContain('useFormStore');
});

test('when the older files fail to load, the draft is kept, and a retry opens it', async ({
  page,
}) => {
  await deploy(page, Release.first().withOtherFormHelpers());
  const PAST = '**/sandbox/past/*';
  await page.route(PAST, (route) => route.fulfill({ status: 503 }));
  await ARRIVALS.at(-1)[1](page);
  const recipe = new RecipeDriver(page, ID);
  await expect(recipe.alert).toContainText('the server answered 503');
  await recipe.button('Reset').click();

  await page.unroute(PAST);
  await recipe.button('Try again').click();
  await runsTheEdit(recipe);
});

test('an old attempt at an exercise is judged by today’s checks', async ({ page }) => {
  const id = 'late-ticket-total';
  const first = Release.first();
  const app = first.sources[`/recipes/${id}/App.tsx`];
  const later = first.next({
    [`/recipes/${id}/App.tsx`]: `// Reworded\n${app}`,
    [`/recipes/${id}/App.test.tsx`]: `import { it } from 'vitest';\nit('is a new check', () => {});`,
  });
  await deploy(page, later, id);
  const link = fragment({ '/App.tsx': `${app}// My attempt\n` });
  const tests = new TestsDriver(await RecipeDriver.open(page, id, `/recipes/${id}/${link}`));
  await tests.run();
  await expect(tests.rows('passed')).toContainText(['is a new check']);
  await expect(page.locator('[data-solved=true]')).toBeVisible();
});
