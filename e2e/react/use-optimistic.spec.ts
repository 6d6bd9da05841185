import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('optimistic-post-like', () => {
  test('The like shows before the server answers, and stays afterwards.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Like' }).click();
    await expect(demo.getByLabel('Total')).toHaveText('13');
    await expect(demo.getByText('Saving…')).toBeVisible();
    await recipe.advance(1000);
    await expect(demo.getByText('Saving…')).toBeHidden();
    await expect(demo.getByLabel('Total')).toHaveText('13');
  });

  test('After "Fail next request", the like shows and is then taken back.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.network.failNext();
    await demo.getByRole('button', { name: 'Like' }).click();
    await expect(demo.getByLabel('Total')).toHaveText('13');
    await recipe.advance(1000);
    await expect(demo.getByLabel('Total')).toHaveText('12');
    await expect(demo.getByRole('alert')).toBeVisible();
  });
});

describeRecipe('optimistic-chore-list', () => {
  test('A new task appears at once as "saving", and then becomes an ordinary row.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Task').fill('Sweep');
    await demo.getByRole('button', { name: 'Add' }).click();
    await expect(demo.getByRole('listitem').last()).toHaveText('Sweep saving');
    await recipe.advance(1000);
    await expect(demo.getByRole('listitem')).toHaveText(['Water the plants', 'Sweep']);
  });

  test('A task with the word "fail" appears, then vanishes with a message that names it.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Task').fill('fail');
    await demo.getByRole('button', { name: 'Add' }).click();
    await expect(demo.getByRole('listitem')).toHaveCount(2);
    await recipe.advance(1000);
    await expect(demo.getByRole('listitem')).toHaveCount(1);
    await expect(demo.getByRole('alert')).toHaveText('Could not save “fail”.');
  });
});
