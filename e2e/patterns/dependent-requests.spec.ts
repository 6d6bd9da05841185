import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('author-then-posts', () => {
  test.beforeEach(({ recipe }) => recipe.freezeTime());

  test('The posts are requested only after the user has arrived.', async ({ demo, recipe }) => {
    await recipe.advance(299);
    await expect(await recipe.network.rows()).toContainText(['q=amara']);
    await expect(await recipe.network.rows()).toHaveCount(1);
    await recipe.advance(101);
    await expect(demo.getByText('Loading posts…')).toBeVisible();
    await expect(await recipe.network.rows('/api/users/1/posts')).toContainText('pending');
    await recipe.advance(300);
    await expect(demo.getByRole('listitem')).toHaveCount(3);
  });

  test("Switching to Bruno never shows Amara's posts under his name.", async ({ demo, recipe }) => {
    await recipe.advance(1000);
    await expect(demo.getByText('Why our build got slow')).toBeVisible();
    await demo.getByLabel('Author').selectOption('bruno');
    await recipe.advance(400);
    await expect(demo.getByRole('heading')).toHaveText('Bruno Costa');
    await expect(demo.getByRole('listitem')).toHaveCount(0);
    await recipe.advance(300);
    await expect(demo.getByText('Choosing a typeface')).toBeVisible();
  });

  test('Looking up Zoe says that there is no such author, and asks for no posts.', async ({
    demo,
    recipe,
  }) => {
    await recipe.advance(1000);
    await demo.getByLabel('Author').selectOption('zoe');
    await recipe.advance(1000);
    await expect(demo.getByText('There is no such author.')).toBeVisible();
    await expect(await recipe.network.rows()).toHaveText([/q=amara/, /1\/posts/, /q=zoe.*200/]);
  });
});

describeRecipe('waterfall-against-parallel', () => {
  test('After one second the parallel card is complete, and the waterfall takes two.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(1050);
    await expect(demo.getByLabel('Parallel')).toContainText('Amara Okafor: 3 posts');
    await recipe.advance(900);
    await expect(demo.getByLabel('Waterfall')).toContainText('counting…');
    await recipe.advance(150);
    await expect(demo.getByLabel('Waterfall')).toContainText('3 posts');
  });
});
