import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('podcast-player-store', () => {
  test('Pressing Skip updates both the title and the list of what is next.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Skip' }).click();
    await expect(demo.getByRole('heading')).toHaveText('The last lighthouse');
    await expect(demo.getByRole('listitem')).toHaveText(['Maps of the seabed', 'How tides work']);
  });

  test('Changing the speed does not render the title again, as the console shows.', async ({
    demo,
    recipe,
  }) => {
    const logs = await recipe.logs();
    await demo.getByRole('button', { name: 'Speed' }).click();
    await expect(demo.getByText('Speed: 1.5×')).toBeVisible();
    // Lines arrive in order, so this one shows that none came before it.
    await demo.getByRole('button', { name: 'Skip' }).click();
    await expect(logs).toContainText(['How tides work', 'The last lighthouse']);
    await expect(logs).toHaveCount(2);
  });
});
