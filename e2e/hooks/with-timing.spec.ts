import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('timed-stock-sort', () => {
  test('Reversing the order reports one update, with its duration.', async ({ demo, recipe }) => {
    const logs = await recipe.logs();
    await demo.getByRole('button', { name: 'Reverse the order' }).click();
    await expect(demo.getByRole('listitem').first()).toHaveText('Bolt 10000');
    // A clock that missed the sort would read less than a millisecond.
    await expect(logs).toHaveText([
      /useSorting mount: [1-9]\d*\.\d ms/,
      /useSorting update: [1-9]\d*\.\d ms/,
    ]);
  });

  test('With StrictMode on, the mount is reported once, not twice.', async ({ demo, recipe }) => {
    await recipe.setStrictMode(true);
    const logs = await recipe.logs();
    await demo.getByRole('button', { name: 'Show stock' }).click();
    await expect(logs).toContainText(['useSorting mount', 'useSorting update']);
    await expect(logs).toHaveCount(2);
  });
});
