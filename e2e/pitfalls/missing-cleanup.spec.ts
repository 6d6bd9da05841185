import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('piling-swim-timer', () => {
  test('After Start, Pause and Start, one second adds two to the clock, and one L counts two lengths.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    for (const name of ['Start', 'Pause', 'Start'])
      await demo.getByRole('button', { name }).click();
    await recipe.advance(1000);
    await expect(demo.getByLabel('Seconds')).toHaveText('2');
    await demo.getByRole('button').press('l');
    await expect(demo.getByLabel('Lengths')).toHaveText('2');
  });
});
