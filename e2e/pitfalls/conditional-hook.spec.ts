import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('gift-note-crash', () => {
  test('Ticking "Wrap as a gift" crashes with "Rendered more hooks than during the previous render."', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Wrap as a gift').click();
    await expect(recipe.alert).toContainText(
      'Rendered more hooks than during the previous render.',
    );
  });
});
