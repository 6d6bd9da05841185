import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('mismatched-walk-distance', () => {
  test('On load, the walk is shown in miles and the console reports "Hydration failed".', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByText('10 miles')).toBeVisible();
    await expect((await recipe.logs()).first()).toContainText(
      "Hydration failed because the server rendered text didn't match the client.",
    );
  });
});
