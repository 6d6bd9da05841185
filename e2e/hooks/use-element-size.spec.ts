import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('fitted-chart', () => {
  test('Narrowing the preview leaves only the bars that fit.', async ({ demo, recipe }) => {
    await recipe.setWidth(420);
    await expect(demo.locator('rect')).toHaveCount(14);
    await recipe.setWidth(320);
    await expect(demo.locator('rect')).toHaveCount(10);
  });

  test('Opening the notes drops five days, though the window has not changed size.', async ({
    demo,
  }) => {
    await expect(demo.locator('rect').first()).toBeVisible();
    const days = await demo.locator('rect').count();
    await demo.getByRole('button', { name: 'Notes' }).click();
    await expect(demo.getByText(`Orders, last ${days - 5} days`)).toBeVisible();
  });
});
