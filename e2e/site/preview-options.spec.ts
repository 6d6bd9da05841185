import { expect, test } from '../support/claims';

test.describe('resizable', () => {
  test.use({ recipeId: 'collapsing-menu' });

  test('the width follows the keyboard, can exceed the pane, and goes back', async ({
    recipe,
    demo,
  }) => {
    const width = () => demo.locator('html').evaluate(() => innerWidth);
    const fitted = await width();
    await recipe.setWidth(300);
    await recipe.root.getByRole('slider', { name: 'Width' }).press('ArrowRight');
    await expect.poll(width).toBe(301);

    await recipe.setWidth(1280);
    const frame = recipe.root.locator('iframe[title^="Preview"]');
    expect((await frame.boundingBox()).width).toBeCloseTo(fitted, 0);
    await recipe.reload();
    expect(await width()).toBe(1280);

    await recipe.button('Fit').click();
    await expect.poll(width).toBe(fitted);
  });
});

test.describe('showTitle', () => {
  test.use({ recipeId: 'unread-in-title' });

  test('a title that React renders shows as text, and ends with its run', async ({ recipe }) => {
    await recipe.edit('/App.tsx', `export default () => <title>{'<b>Inbox</b>'}</title>;`);
    await expect(recipe.documentTitle).toHaveText('<b>Inbox</b>');
    await recipe.edit('/App.tsx', 'export default () => null;');
    await expect(recipe.documentTitle).toHaveText('Demo');
  });
});
