import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('comment-authors', () => {
  test('Three comments by two authors send two requests, even in StrictMode.', async ({
    demo,
    recipe,
  }) => {
    await recipe.setStrictMode(true);
    await expect(demo.getByRole('listitem')).toContainText([/Amara/, /Bruno/, /Amara/]);
    await expect(await recipe.network.rows('/api/users')).toHaveCount(2);
  });

  test('Moving Amara updates both of her comments with one more read.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByText('Amara Okafor, Lagos')).toHaveCount(2);
    await demo.getByRole('button').click();
    await expect(demo.getByText('Amara Okafor, Accra')).toHaveCount(2);
    await expect(await recipe.network.rows('/api/users/1')).toHaveText([/GET/, /PATCH/, /GET/]);
  });
});
