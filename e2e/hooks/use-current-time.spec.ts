import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('office-wall-clocks', () => {
  test('All three clocks move on together, once a minute.', async ({ demo, recipe }) => {
    await recipe.freezeTime(Date.parse('2026-03-01T14:00:00Z'));
    await expect(demo.getByRole('cell')).toHaveText(['09:00', '15:00', '23:00']);
    await recipe.advance(60_000);
    await expect(demo.getByRole('cell')).toHaveText(['09:01', '15:01', '23:01']);
    await recipe.advance(60_000);
    await expect(demo.getByRole('cell')).toHaveText(['09:02', '15:02', '23:02']);
  });

  test('Opened at 45 seconds past, the clocks change 15 seconds later, on the minute.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime(Date.parse('2026-03-01T14:00:45Z'));
    await recipe.advance(14_999);
    await expect(demo.getByRole('cell').first()).toHaveText('09:00');
    await recipe.advance(1);
    await expect(demo.getByRole('cell').first()).toHaveText('09:01');
  });
});
