import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('author-overview', () => {
  test("Choosing Bruno clears Amara's posts at once, then shows his.", async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await demo.getByLabel('Author').selectOption('Bruno');
    await expect(demo.getByRole('listitem')).toHaveCount(0);
    await recipe.advance(300);
    await expect(demo.getByRole('listitem').first()).toHaveText('Choosing a typeface');
  });

  test('With responses out of order, choosing Bruno and then Chen ends on Chen.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.network.setOutOfOrder(true);
    await demo.getByLabel('Author').selectOption('Bruno');
    await demo.getByLabel('Author').selectOption('Chen');
    await recipe.advance(3000);
    await expect(await recipe.network.rows('/api/users/2')).toContainText([/aborted/, /aborted/]);
    await expect(demo.getByRole('heading')).toHaveText('Chen Wei');
  });

  test('A refresh that fails shows the error and keeps the posts.', async ({ demo, recipe }) => {
    await expect(demo.getByRole('listitem')).toHaveCount(3);
    await recipe.network.failNext();
    await demo.getByRole('button', { name: 'Refresh' }).click();
    await expect(demo.getByRole('alert')).toHaveText('The server failed, as you asked.');
    await expect(demo.getByRole('listitem')).toHaveCount(3);
  });
});
