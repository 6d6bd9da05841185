import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('reading-list-store', () => {
  test('Saving a book adds it to the list, once, however often you press.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Save Emma' }).click();
    await demo.getByRole('button', { name: 'Save Emma' }).click();
    await demo.getByRole('button', { name: 'Save Kim' }).click();
    await expect(demo.getByRole('listitem')).toHaveText([/Emma/, /Kim/]);
  });

  test('Saving a book does not render the catalogue again, as the console shows.', async ({
    demo,
    recipe,
  }) => {
    const logs = await recipe.logs();
    await demo.getByRole('button', { name: 'Save Emma' }).click();
    await expect(logs).toContainText(['Catalogue rendered', 'List rendered', 'List rendered']);
    await expect(logs).toHaveCount(3);
  });
});
