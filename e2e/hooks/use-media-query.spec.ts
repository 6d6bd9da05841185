import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('collapsing-menu', () => {
  test('Narrowing the preview swaps the buttons for a select, and keeps the chosen section.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Team' }).click();
    await recipe.setWidth(320);
    await expect(demo.getByRole('combobox')).toHaveValue('Team');
    await expect(demo.getByRole('button')).toHaveCount(0);
  });

  test('The console shows one render at the start, and one more only when the width crosses 400 pixels.', async ({
    recipe,
  }) => {
    const logs = await recipe.logs();
    await recipe.setWidth(420);
    await recipe.setWidth(360);
    await recipe.setWidth(320);
    await recipe.setWidth(420);
    await expect(logs).toHaveText([
      /Rendering buttons$/,
      /Rendering a select$/,
      /Rendering buttons$/,
    ]);
  });
});
