import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('rotating-search-tips', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(2999);
    await expect(demo.getByText('Tip 1:')).toBeVisible();
  });

  test('The tip changes every three seconds.', async ({ demo, recipe }) => {
    await recipe.advance(1);
    await expect(demo.getByText('Tip 2:')).toBeVisible();
    await recipe.advance(3000);
    await expect(demo.getByText('Tip 3:')).toBeVisible();
  });

  test('Typing in the field does not hold the next tip back.', async ({ demo, recipe }) => {
    await demo.getByLabel('Search mail').pressSequentially('invoice');
    await recipe.advance(1);
    await expect(demo.getByText('Tip 2:')).toBeVisible();
  });

  test('Pausing keeps the tip; playing again waits a full three seconds.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Pause tips' }).click();
    // Look after each beat: three beats would bring the first tip round again.
    for (const wait of [1000, 3000]) {
      await recipe.advance(wait);
      await expect(demo.getByText('Tip 1:')).toBeVisible();
    }
    await demo.getByRole('button', { name: 'Play tips' }).click();
    await recipe.advance(2999);
    await expect(demo.getByText('Tip 1:')).toBeVisible();
    await recipe.advance(1);
    await expect(demo.getByText('Tip 2:')).toBeVisible();
  });
});
