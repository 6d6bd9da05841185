import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('refresh-after-a-move', () => {
  test('Moving Amara reloads her profile and the list of offices, but not her posts.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByLabel('Profile')).toContainText('Lagos, 3 posts');
    await expect(demo.getByLabel('Offices')).toContainText('Lagos');
    await demo.getByRole('button').click();
    await expect(demo.getByLabel('Profile')).toContainText('Accra, 3 posts');
    await expect(demo.getByLabel('Offices')).toContainText('Accra');
    await expect(await recipe.network.rows('/api/users')).toHaveCount(5);
    await expect(await recipe.network.rows('/api/posts')).toHaveCount(1);
  });

  test('The button says "Moving…" until the new data is on screen.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByLabel('Profile')).toContainText('Lagos');
    await demo.getByRole('button').click();
    await recipe.advance(300);
    await expect(await recipe.network.rows('pending')).toHaveText([/GET/, /GET/]);
    await expect(demo.getByRole('button')).toHaveText('Moving…');
    await recipe.advance(300);
    await expect(demo.getByRole('button')).toHaveText('Move Amara to Accra');
    await expect(demo.getByLabel('Profile')).toContainText('Accra');
  });
});
