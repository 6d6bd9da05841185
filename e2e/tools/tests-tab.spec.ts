import { getRecipes } from '../../lib/catalogue';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';
import { TestsDriver } from '../support/tests-driver';

const TEST_FILE = '/hooks/useCounter.test.ts';

async function open(page, id = 'ticket-quantity') {
  const recipe = await RecipeDriver.open(page, id);
  const tests = new TestsDriver(recipe);
  await tests.open();
  return { recipe, tests };
}

async function openWith(page, source: string) {
  const { recipe, tests } = await open(page);
  await recipe.edit(TEST_FILE, `import { describe, expect, it, vi } from 'vitest';\n${source}`);
  return { recipe, tests };
}

const BREAKAGES = [
  { hook: 'useCounter', from: 'Number.isNaN(wanted)', to: 'false', fails: 'ignores NaN' },
  {
    hook: 'useToggle',
    from: 'set((current) => !current)',
    to: 'set(!on)',
    fails: 'flips once per call',
  },
  { hook: 'useInterval', from: 'delay === null', to: '!delay', fails: 'treats 0 as a delay' },
  {
    hook: 'useDebounce',
    from: 'setSettled(() => next)',
    to: 'setSettled(next)',
    fails: 'holds a function without calling it',
  },
];

for (const { hook, from, to, fails } of BREAKAGES) {
  test(`breaking ${hook} turns "${fails}" red`, async ({ page }) => {
    const { recipe, tests } = await open(page, getRecipes().find((r) => r.page.title === hook).id);
    await recipe.replace(`/hooks/${hook}.ts`, from, to);
    await tests.run();
    await expect(tests.rows('failed')).toContainText([fails]);
    await expect(tests.rows('passed').first()).toBeVisible();
  });
}

test('a failure shows expected, received and a link to its line; Reset restores the test', async ({
  page,
}) => {
  const { recipe, tests } = await open(page);
  await recipe.replace(TEST_FILE, 'toBe(5)', 'toBe(55)');
  const line = (await recipe.source(TEST_FILE)).split('toBe(55)')[0].split('\n').length;
  await recipe.openFile('/App.tsx');
  await tests.run();

  await expect(tests.summary).toHaveText(/^1 failed, \d+ passed$/);
  await expect(tests.rows('failed')).toContainText('stops at the limits');
  await expect(tests.rows('failed').getByRole('definition')).toHaveText(['55', '5']);
  await recipe.button(`hooks/useCounter.test.ts:${line}`).click();
  await expect(recipe.editor).toBeFocused();
  await expect(recipe.root.locator('.cm-activeLine')).toContainText('toBe(55)');

  await page.keyboard.type(' ');
  await expect(tests.summary).toContainText('before your last edit');
  await recipe.button('Reset').click();
  await tests.run();
  await expect(tests.summary).toHaveText(/^\d+ passed$/);
  await expect(page.locator('iframe[title="Test run"]')).toHaveCount(0);
});

test('tests have user-event, DOM matchers, clean-up, time limits and a console', async ({
  page,
}) => {
  const { tests } = await openWith(
    page,
    `import { render, screen } from '@testing-library/react';
    import userEvent from '@testing-library/user-event';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import App from '../App';
    it('clicks', async () => {
      render(createElement(App));
      const more = screen.getByRole('button', { name: 'One more' });
      await userEvent.click(more);
      expect(screen.getByLabelText('Tickets')).toHaveTextContent('2');
      expect(more).toHaveFocus();
      expect(renderToString(createElement(App))).toContain('One more');
    });
    it('makes a mess', () => {
      vi.useFakeTimers();
      vi.stubGlobal('mess', 1);
      vi.spyOn(Math, 'random');
    });
    it('hangs', () => { vi.useFakeTimers(); return new Promise(() => {}); }, 50);
    it('finds it cleared up', () => {
      expect(document.body).toBeEmptyDOMElement();
      expect([vi.isFakeTimers(), 'mess' in window, vi.isMockFunction(Math.random)]).not.toContain(true);
    });
    it('is isolated', () => expect(() => parent.document).toThrow());
    it('counts assertions', () => expect.assertions(1));
    it.skip('is skipped', () => {});
    describe('rows', () => it.each([1, 2])('<b>row %i</b>', (n) => console.log('saw', n)));
    it('leaves a rejection', () => void Promise.reject(new Error('nobody caught me')));`,
  );
  await tests.run();
  await expect(tests.rows('failed')).toContainText([
    /hangs.*timed out in 50ms/,
    'expected 1 assertions, but got 0',
  ]);
  await expect(tests.summary).toHaveText('2 failed, 1 error, 7 passed, 1 skipped');
  await expect(tests.panel).toContainText('nobody caught me');
  await expect(tests.rows('passed').filter({ hasText: 'rows › <b>row 2</b>' })).toContainText(
    'saw 2',
  );
});

test('an endless loop fails its test at its line, and the demo goes on', async ({ page }) => {
  const { recipe, tests } = await openWith(
    page,
    `it('first', () => {});\nit('loops', () => {\n  while (true) {}\n});\nit('last', () => {});`,
  );
  await tests.run();
  await expect(tests.summary).toHaveText('1 failed, 1 passed, 1 skipped');
  await expect(tests.rows('failed')).toContainText(/loops.*endless loop.*useCounter.test.ts:4/);
  await recipe.demo.getByRole('button', { name: 'One more' }).click();
  await expect(recipe.demo.getByLabel('Tickets')).toHaveText('2');
});

test('a run can be stopped, and a broken test file is named with its line', async ({ page }) => {
  const { recipe, tests } = await openWith(page, `it('waits', () => new Promise(() => {}), 0);`);
  await recipe.button('Run tests').click();
  await tests.rows('running').waitFor();
  await recipe.button('Stop').click();
  await expect(tests.summary).toHaveText('Stopped: 1 skipped');

  for (const [source, message] of [
    ['\nconst = 1;', /useCounter.test.ts:2/],
    [`\n\nimport 'fast-check';`, /Can't import "fast-check".*useCounter.test.ts:3/],
    ['\nthrow new RangeError("early");', /RangeError: early.*useCounter.test.ts:2/],
    ['// Nothing here.', /No test suite found in file \/hooks\/useCounter.test.ts/],
  ]) {
    await recipe.edit(TEST_FILE, source);
    await tests.run();
    await expect(tests.panel).toContainText(message);
    await expect(tests.summary).toHaveText('1 error');
  }
});

test('nothing loads before use, a failed download can be retried, and Node-only tests are named', async ({
  page,
}) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  const recipe = await RecipeDriver.open(
    page,
    getRecipes().find((r) => r.page.title === 'useDebounce').id,
  );
  expect(requested.filter((url) => /sandbox\/.*(test|worker|typescript)/.test(url))).toEqual([]);

  const tests = new TestsDriver(recipe);
  await tests.open();
  await expect(tests.panel).toContainText(/need Node:.*test\/hooks\/timing.property.test.ts/);
  await page.route('**/test-runtime.js*', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await recipe.button('Run tests').click();
  await expect(recipe.alert).toContainText('The tests didn’t load (the server answered 503)');
  await tests.run();
  await expect(tests.summary).toHaveText(/^\d+ passed$/);
});

test('an example with no tests can be given one', async ({ page }) => {
  await page.route('**/test-index.json*', (route) =>
    route.fulfill({ json: { hookOfRecipe: {}, hooks: {} } }),
  );
  const { recipe, tests } = await open(page);
  await recipe.button('Add a test').click();
  await expect(recipe.tab('App.test.tsx')).toHaveAttribute('aria-selected', 'true');
  await tests.run();
  await expect(tests.summary).toHaveText('1 passed');
});
