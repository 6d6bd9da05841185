import { fragment, saying, shows } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/scratch-recipe';

const UNDO = 'ControlOrMeta+z';
const HOOK = '/hooks/useCounter.ts';

const place = (recipe: RecipeDriver) =>
  recipe.editor.evaluate((content) => {
    const { state, scrollDOM } = content.cmTile.root.view;
    return { caret: state.selection.main.head, top: Math.round(scrollDOM.scrollTop) };
  });

test('Undo never crosses between a draft, a link and a starter', async ({ page }) => {
  const playground = await RecipeDriver.open(page, 'playground', '/playground/');
  const staysAfterUndo = async (text) => {
    await playground.editor.click();
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press(UNDO);
    expect(await playground.source('/App.tsx')).toBe(text);
  };
  await playground.edit('/App.tsx', saying('Mine'));
  const stored = await page.evaluate(() => ({ ...localStorage }));

  await page.goto(`/playground/${fragment({ '/App.tsx': saying('Theirs') })}`);
  await shows(playground, 'Theirs');
  await staysAfterUndo(saying('Theirs'));
  await page.goBack();
  await shows(playground, 'Mine');
  await staysAfterUndo(saying('Mine'));
  await playground.ready();
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(stored);

  await playground.root.getByLabel('Start from').selectOption({ index: 3 });
  await playground.root.getByText('1 other draft').click();
  await playground.button('Open').click();
  await shows(playground, 'Mine');
  await staysAfterUndo(saying('Mine'));
});

test('each file keeps its history, caret and scroll position', async ({ page, recipe }) => {
  const [app, hook] = [await recipe.source('/App.tsx'), await recipe.source(HOOK)];
  await recipe.editor.focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('// End');
  await page.keyboard.press('ArrowUp');
  await expect.poll(async () => (await place(recipe)).top).toBeGreaterThan(200);
  const left = await place(recipe);

  await recipe.openFile('/App.tsx');
  await recipe.editor.focus();
  await page.keyboard.insertText('// Start ');
  await recipe.openFile(HOOK);
  await expect.poll(() => place(recipe)).toEqual(left);
  await recipe.editor.press(UNDO);
  expect(await recipe.source(HOOK)).toBe(hook);

  // The session outlives its page, and so does the history.
  await page.getByRole('main').getByRole('link', { name: 'useCounter' }).first().click();
  await page.waitForURL(/use-counter/);
  expect(await recipe.source('/App.tsx')).toBe(`// Start ${app}`);
  await recipe.editor.press(UNDO);
  expect(await recipe.source('/App.tsx')).toBe(app);
  await recipe.openFile(HOOK);
  await recipe.editor.press('ControlOrMeta+y');
  expect(await recipe.source(HOOK)).toBe(`${hook}// End`);
});

test('a change to a file that isn’t on show is one more step to undo', async ({ recipe }) => {
  const app = await recipe.source('/App.tsx');
  await recipe.edit('/App.tsx', saying('Mine'));
  await recipe.openFile(HOOK);
  await recipe.button('Reset').click();
  expect(await recipe.source('/App.tsx')).toBe(app);
  await recipe.editor.press(UNDO);
  await shows(recipe, 'Mine');
  await recipe.editor.press(UNDO);
  await shows(recipe, 'Total: €18');
});

test('a renamed file keeps its history', async ({ page }) => {
  const playground = await RecipeDriver.open(page, 'playground', '/playground/');
  await playground.edit('/App.tsx', saying('Mine'));
  await playground.button('Rename file').click();
  await playground.root.getByLabel('File name').fill('App.jsx');
  await page.keyboard.press('Enter');
  await playground.openFile('/App.jsx');
  await playground.editor.press(UNDO);
  await expect(playground.editor).toContainText('drop in files of your own');
});
