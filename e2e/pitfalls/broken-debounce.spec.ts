import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('overeager-autosave', () => {
  test('Typing "hello" quickly saves five versions.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Note').pressSequentially('hello');
    await recipe.advance(800);
    await expect(demo.getByRole('listitem')).toHaveText(['h', 'he', 'hel', 'hell', 'hello']);
  });
});
