import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('racing-city-search', () => {
  test('Typing "lo" shows three cities, and then the nine for "l" replace them.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Destination').pressSequentially('lo');
    await recipe.advance(300);
    await expect(demo.getByRole('listitem')).toHaveCount(3);
    await recipe.advance(1200);
    await expect(demo.getByRole('listitem')).toHaveCount(9);
  });
});
