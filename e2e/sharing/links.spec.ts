import { createHash } from 'node:crypto';
import { copied, fragment, payloadOf, saying, shows } from '../support/links';
import { RecipeDriver } from '../support/recipe-driver';
import { ID } from '../support/scratch-recipe';
import { expect, test } from '../support/test';

const PAGE = `/recipes/${ID}/`;
const linkTo = (text: string) => PAGE + fragment({ '/App.tsx': saying(text) });

test('a copied link shows a colleague the edits, a diff and the way back', async ({
  page,
  browser,
  baseURL,
}) => {
  const recipe = await RecipeDriver.open(page, ID);
  const title = await recipe.root.getAttribute('aria-label');
  expect(await copied(recipe)).toBe(baseURL + PAGE);

  await recipe.replace('/hooks/useCounter.ts', 'step = 1', 'step = 3');
  const link = await copied(recipe);
  expect(Object.keys(payloadOf(link).files)).toEqual(['/hooks/useCounter.ts']);
  expect(link.length, 'a short link, which needs npm run snapshot').toBeLessThanOrEqual(300);
  expect(await copied(recipe, 'Copy title and link')).toBe(`${title}: ${link}`);
  expect(await copied(recipe, 'Copy as Markdown')).toBe(`[${title}](${link})`);

  const theirs = await RecipeDriver.open(await browser.newPage(), ID, `${link}).`);
  await theirs.demo.getByLabel('One more').click();
  await expect(theirs.demo.getByLabel('Tickets')).toHaveText('4');
  await expect(theirs.root.getByText('differs from the original')).toBeVisible();
  await theirs.button('Show changes').click();
  await expect(theirs.root.getByRole('deletion')).toContainText(['step = 1']);
  await expect(theirs.root.getByRole('insertion')).toContainText(['step = 3']);
  await theirs.button('Close').click();

  await theirs.button('Back to the original').click();
  await expect.poll(() => theirs.source('/hooks/useCounter.ts')).toContain('step = 1');
  await expect(theirs.page).toHaveURL(baseURL + PAGE);
  await theirs.page.close();
});

test('pasted links, Back and Forward, Reset and Undo keep code and address in step', async ({
  page,
}) => {
  const recipe = await RecipeDriver.open(page, ID);
  await page.goto(linkTo('First'));
  await shows(recipe, 'First');
  await page.goto(linkTo('Second').replace('=', '%3D'));
  await shows(recipe, 'Second');
  await page.goBack();
  await shows(recipe, 'First');
  await page.goBack();
  await shows(recipe, 'Total: €18');
  await page.goForward();
  await shows(recipe, 'First');

  await recipe.button('Reset').click();
  await shows(recipe, 'Total: €18');
  await expect(page).toHaveURL(PAGE);
  await recipe.button('Undo').click();
  await shows(recipe, 'First');
  await expect(page).toHaveURL(linkTo('First'));
});

test('a link with an encoded # opens, and its code stays on its own page', async ({ page }) => {
  const recipe = await RecipeDriver.open(page, ID, linkTo('First').replace('#', '%23'));
  await shows(recipe, 'First');
  await page.getByRole('main').getByRole('link', { name: 'useCounter' }).first().click();
  await page.waitForURL(/use-counter/);
  await shows(recipe, 'Total: €18');
  expect(await copied(recipe)).toMatch(new RegExp(`${PAGE}$`));
  await page.goBack();
  await shows(recipe, 'First');
});

test('a bad link says what is wrong with it, and shows none of its code', async ({ page }) => {
  const link = linkTo('Sent');
  const recipe = await RecipeDriver.open(page, ID, link.slice(0, -10));
  await expect(recipe.alert).toContainText(/cut short.*below is the original/);
  for (const [address, message] of [
    [link.slice(0, -20) + link.slice(-16), 'corrupt'],
    [link.replace('.v1', '.v3'), 'newer version'],
    [PAGE + fragment({ '/App.tsx': ' '.repeat(50e6) }), 'more than 2 MB'],
    [PAGE + fragment({ '/../<img src=x>.ts': '' }), '"/../<img src=x>.ts"'],
  ]) {
    await page.goto(link);
    await expect(recipe.demo.getByText('Sent')).toBeVisible();
    await expect(recipe.alert).toHaveCount(0);
    await page.goto(address);
    await expect(recipe.alert).toContainText(message);
    await expect(recipe.demo.getByText('Total: €18')).toBeVisible();
  }
});

test('with no clipboard API a link is still copied, and a long one offers the download', async ({
  page,
}) => {
  // As on plain HTTP.
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  const recipe = await RecipeDriver.open(page, ID);
  const noise = [...Array(60).keys()].map((n) => createHash('sha256').update(`${n}`).digest('hex'));
  const code = `${saying('Long')} // ${noise.join('')}`;
  await recipe.edit('/App.tsx', code);
  await recipe.button('Copy link').click();
  await expect(recipe.root.getByText('Discord takes only 2,000')).toBeVisible();

  const download = page.waitForEvent('download');
  await recipe.button('Download it').click();
  expect((await download).suggestedFilename()).toBe(`hookbook-${ID}.zip`);

  await recipe.editor.press('ControlOrMeta+a');
  await recipe.editor.press('ControlOrMeta+v');
  expect(payloadOf(await recipe.source('/App.tsx')).files).toEqual({ '/App.tsx': code });
});

test('an untouched recipe fetches no code for links, drafts or downloads', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => /\.js\b/.test(response.url()) && scripts.push(response.text()));
  const recipe = await RecipeDriver.open(page, ID);
  const fetched = async () => {
    const texts = (await Promise.all(scripts)).join();
    return ['hookbook:tab-draft', 'was cut short', 'Copy as Markdown', 'jsx-in-js'].filter((text) =>
      texts.includes(text),
    );
  };
  expect(await fetched()).toEqual([]);
  await recipe.edit('/App.tsx', saying('Edited'));
  expect(await fetched()).toEqual(['hookbook:tab-draft', 'was cut short']);
});
