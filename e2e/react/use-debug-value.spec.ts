import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('labelled-locker-hook', () => {
  test('The Inspector labels useLocker "Locker 14: free", and "Locker 14: taken by Hana" once it is taken.', async ({
    demo,
    recipe,
  }) => {
    await expect(recipe.inspector.hook('useLocker')).toContainText('Locker 14: free');
    await demo.getByRole('button', { name: 'Take it' }).click();
    await expect(recipe.inspector.hook('useLocker')).toContainText('Locker 14: taken by Hana');
  });
});
