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

describeRecipe('optimistic-checklist', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByRole('checkbox')).toHaveCount(3);
  });

  test('A task is ticked before the server answers, and the list loads again afterwards.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Book the dentist').click();
    await expect(demo.getByLabel('Book the dentist')).toBeChecked();
    await expect(await recipe.network.rows()).toHaveText([/GET/, /PATCH.*pending/]);
    await recipe.advance(1000);
    await expect(await recipe.network.rows()).toHaveText([/GET/, /PATCH.*200/, /GET.*200/]);
    await expect(demo.getByLabel('Book the dentist')).toBeChecked();
  });

  test('When the first of two saves fails, only its own tick is undone.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.failNext();
    await demo.getByLabel('Book the dentist').click();
    await recipe.advance(200);
    await demo.getByLabel('Water the plants').click();
    await expect(demo.getByLabel('Book the dentist')).toBeChecked();
    await recipe.advance(150);
    await expect(demo.getByRole('status')).toHaveText('Could not save "Book the dentist".');
    await expect(demo.getByLabel('Book the dentist')).not.toBeChecked();
    await expect(demo.getByLabel('Water the plants')).toBeChecked();
    await expect(await recipe.network.rows('PATCH')).toHaveText([/500/, /pending/]);
  });

  test('"Check for changes" waits for the new list, then says how long it is.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button').click();
    await expect(await recipe.network.rows()).toHaveText([/200/, /pending/]);
    await expect(demo.getByRole('status')).toHaveText('Checking…');
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('Found 3 tasks.');
  });
});
