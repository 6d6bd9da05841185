import { app, ID, test, expect } from '../support/scratch-recipe';

test('a syntax error names its line, keeps the last preview dimmed, and can be mended', async ({
  recipe,
}) => {
  await recipe.demo.getByLabel('One more').click();
  await recipe.replace('/App.tsx', 'const PRICE = 18;', 'const PRICE = ;');
  await expect(recipe.alert).toContainText('Syntax error');
  await expect(recipe.alert).toContainText('App.tsx:4');
  await expect(recipe.demo.getByText('Total: €36')).toBeVisible();
  await expect(recipe.root.locator('.frame-slot')).toHaveCSS('opacity', '0.4');

  await recipe.button('App.tsx:4').click();
  await expect(recipe.root.locator('.cm-activeLine')).toHaveText('const PRICE = ;');

  await recipe.replace('/App.tsx', 'PRICE = ;', 'PRICE = 5;');
  await expect(recipe.demo.getByText('Total: €5')).toBeVisible();
  await expect(recipe.alert).toHaveCount(0);
  await expect(recipe.root.locator('.frame-slot')).toHaveCSS('opacity', '1');
});

test('each kind of mistake gets its own message, with file and line', async ({ recipe }) => {
  const cases = [
    [
      app('\nthrow new Error("<b>no</b> seats");'),
      /Error while rendering App.tsx:3 Error: <b>no<\/b> seats/,
    ],
    [
      app('\n\nPromise.reject(new TypeError("lost"));'),
      /Unhandled promise rejection App.tsx:4 TypeError: lost/,
    ],
    [app('setTimeout(() => missing());'), /Uncaught error App.tsx:2 ReferenceError: missing/],
    [
      '\nimport _ from "lodash";',
      /Unknown import App.tsx:2 Can't import "lodash". Available here: react, react-dom/,
    ],
    ['import "./Nope";', /Can't find ".\/Nope". The files are: \/App.tsx/],
    ['export function App() { return null; }', /App.tsx has no default export/],
    [app('const f = () => f() + 1; f();'), /App.tsx:2 RangeError.*calls itself/],
  ];
  for (const [code, message] of cases) {
    await recipe.edit('/App.tsx', code);
    await expect(recipe.alert).toHaveText(message);
  }
  await recipe.edit('/App.tsx', app(''));
  await expect(recipe.demo.getByText('Alive')).toBeVisible();
  await expect(recipe.alert).toHaveCount(0);
});

test('an error in a hook points at the hook’s file', async ({ recipe }) => {
  await recipe.edit(
    '/hooks/useLatest.ts',
    'export function useLatest() {\n  return null.current;\n}',
  );
  await expect(recipe.alert).toContainText('hooks/useLatest.ts:2');
});

const HANGS = {
  'an endless loop that catches errors': [
    'while (true) { try { for (;;); } catch {} }',
    /App.tsx:2.*endless loop/,
  ],
  'an endless promise chain': [
    'const f = () => Promise.resolve().then(f); f();',
    /App.tsx:2.*promise chain/,
  ],
  'a loop that logs': ['while (true) console.log("again");', /endless loop/],
  'a loop that the guard can’t see': ['/(a+)+$/.test("a".repeat(60) + "b");', /stopped answering/],
};

for (const [name, [body, message]] of Object.entries(HANGS)) {
  test(`${name} is stopped, the edit is kept, and the other demo works`, async ({
    pair: [recipe, other],
  }) => {
    await recipe.edit('/App.tsx', app(body));
    await expect(recipe.alert).toHaveText(message);
    expect(await recipe.source('/App.tsx')).toBe(app(body));

    await other.ready();
    await other.demo.getByLabel('One more').click();
    await expect(other.demo.getByLabel('Seats')).toHaveText('2');
    await expect(other.alert).toHaveCount(0);

    await recipe.edit('/App.tsx', app(''));
    await expect(recipe.demo.getByText('Alive')).toBeVisible();
  });
}

test('a logging flood ends in a message, and the demo goes on', async ({ recipe }) => {
  await recipe.edit(
    '/App.tsx',
    app('setInterval(() => { for (let i = 0; i < 50; i++) console.log(i); });'),
  );
  await expect(recipe.alert).toContainText('Too much logging');
  await expect(recipe.demo.getByText('Alive')).toBeVisible();
  expect(await (await recipe.logs()).count()).toBeLessThanOrEqual(500);
});

test('a one-second busy wait, endless generators and awaiting loops still run', async ({
  page,
  recipe,
}) => {
  await recipe.edit(
    '/App.tsx',
    app(`const end = Date.now() + 1000;
      while (Date.now() < end) {}
      function* ids() { let id = 0; while (true) yield id++; }
      (async () => {
        const start = Date.now();
        for (const id of ids()) {
          await new Promise((resolve) => setTimeout(resolve, 5));
          if (Date.now() - start > 3200) return console.log('outlived the limit');
        }
      })();`),
  );
  await page.waitForEvent('console', (message) => message.text() === 'outlived the limit');
  await expect(page.locator(`[data-recipe=${ID}] [data-status=running]`)).toBeVisible();
  await expect(recipe.alert).toHaveCount(0);
});
