import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('lagging-guest-count', () => {
  test('Pressing "Add a couple" takes 2 guests to 3, and after a reload there are 2 again.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Add a couple' }).click();
    await expect(demo.getByLabel('Guests')).toHaveText('3');
    await recipe.reload();
    await expect(demo.getByLabel('Guests')).toHaveText('2');
  });
});
