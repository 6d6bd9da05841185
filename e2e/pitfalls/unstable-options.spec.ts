import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('refetching-shelves', () => {
  test('After "Open the shop", each response is followed by another request for the same URL.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Open the shop' }).click();
    const requests = await recipe.network.rows('category=Home');
    for (const count of [1, 2, 3]) {
      await expect(requests).toHaveCount(count);
      await recipe.advance(300);
    }
    await expect(demo.getByText(/Featured: Amber/)).toBeVisible();
  });
});
