import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('offline-comment', () => {
  test('Going offline disables Post, and coming back lets you post the same draft.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.setOffline(true);
    await expect(demo.getByRole('button')).toBeDisabled();
    await demo.getByLabel('Comment').fill('Written in a tunnel.');
    await recipe.network.setOffline(false);
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Posted.');
    await expect(demo.getByLabel('Comment')).toHaveValue('Written in a tunnel.');
  });

  test('Reloading while offline shows the offline notice from the start.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.setOffline(true);
    await recipe.reload();
    await expect(demo.getByRole('status')).toHaveText('Offline. You can keep writing.');
  });
});
