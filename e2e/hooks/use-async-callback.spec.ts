import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('save-a-task', () => {
  test('Pressing Save confirms the task and empties the field.', async ({ demo }) => {
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Saved: Renew passport');
    await expect(demo.getByLabel('New task')).toHaveValue('');
  });

  test('Double-clicking Save sends one request.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button').dblclick();
    await expect(demo.getByRole('button')).toHaveText('Saving…');
    await recipe.advance(1000);
    await expect(await recipe.network.rows('/api/todos')).toContainText([/201/]);
    await expect(await recipe.network.rows('/api/todos')).toHaveCount(1);
  });

  test('When saving fails, the error shows and the text stays in the field.', async ({ demo }) => {
    await demo.getByLabel('New task').fill('This will fail');
    await demo.getByRole('button').click();
    await expect(demo.getByRole('alert')).toBeVisible();
    await expect(demo.getByLabel('New task')).toHaveValue('This will fail');
    await expect(demo.getByRole('button')).toHaveText('Save');
  });
});
