import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('unread-in-title', () => {
  test('Receiving a message raises the count in the title.', async ({ demo, recipe }) => {
    await expect(recipe.documentTitle).toHaveText('(2) Inbox');
    await demo.getByRole('button', { name: 'Receive a message' }).click();
    await expect(recipe.documentTitle).toHaveText('(3) Inbox');
  });

  test('An open draft keeps the title while messages arrive.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Write' }).click();
    await demo.getByLabel('Subject').fill('Lunch');
    await demo.getByRole('button', { name: 'Receive a message' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Inbox: 3 unread');
    await expect(recipe.documentTitle).toHaveText('Draft: Lunch');
  });

  test('Discarding the draft brings back the current count, not the one from when it opened.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Write' }).click();
    await demo.getByRole('button', { name: 'Receive a message' }).click();
    await demo.getByRole('button', { name: 'Discard' }).click();
    await expect(recipe.documentTitle).toHaveText('(3) Inbox');
  });
});
