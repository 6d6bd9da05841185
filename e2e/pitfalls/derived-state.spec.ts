import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('late-ticket-total', () => {
  test('Adding a ticket logs "2 for £12", and only then "2 for £24".', async ({ demo, recipe }) => {
    const logs = await recipe.logs();
    await expect(logs).toHaveCount(2);
    await demo.getByRole('button', { name: 'Add a ticket' }).click();
    await expect(logs).toHaveText([/1 for £0/, /1 for £12/, /2 for £12/, /2 for £24/]);
  });
});
