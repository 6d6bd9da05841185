import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('stuck-call-timer', () => {
  test('Five seconds into a call, the timer still shows 1.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Call' }).click();
    await recipe.advance(5000);
    await expect(demo.getByLabel('Seconds')).toHaveText('1');
  });
});
