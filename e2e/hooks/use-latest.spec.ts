import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('edits-during-save', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Home city').fill('Lima');
    await demo.getByRole('button', { name: 'Save' }).click();
    await expect(demo.getByRole('status')).toHaveText('Saving…');
  });

  test('Pressing "Save" confirms the city two seconds later.', async ({ demo, recipe }) => {
    await recipe.advance(2000);
    await expect(demo.getByRole('status')).toHaveText('Saved Lima.');
  });

  test('Changing the city during the save reports that the new one was not saved.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Home city').fill('Porto');
    await recipe.advance(2000);
    await expect(demo.getByRole('status')).toHaveText('Saved Lima, but not Porto.');
  });
});
