import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('stuck-staff-card', () => {
  test("Choosing Bruno leaves Amara's card on screen, and sends no second request.", async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await demo.getByLabel('Colleague').selectOption('Bruno');
    await recipe.advance(1000);
    await expect(await recipe.network.rows('/api/users')).toHaveCount(1);
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
  });
});
