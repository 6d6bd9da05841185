import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('talk-rehearsal-timer', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Start', exact: true }).click();
    await recipe.advance(1250);
  });

  test('Pressing "Start" counts up in tenths of a second.', async ({ demo, recipe }) => {
    await expect(demo.getByRole('timer')).toHaveText('0:01.2');
    await recipe.advance(100);
    await expect(demo.getByRole('timer')).toHaveText('0:01.3');
  });

  test('Pausing loses no time, even between two ticks, and the pause is not counted.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Pause' }).click();
    await recipe.advance(5000);
    await demo.getByRole('button', { name: 'Start', exact: true }).click();
    await recipe.advance(60);
    await demo.getByRole('button', { name: 'Pause' }).click();
    await expect(demo.getByRole('timer')).toHaveText('0:01.3');
  });

  test('If the tab is too busy to tick for five seconds, the watch still counts them.', async ({
    demo,
  }) => {
    // As in a busy tab, the time passes and each timer that is due fires only once.
    await demo.getByRole('timer').evaluate(() => window.frozenClock?.jump(5000));
    await expect(demo.getByRole('timer')).toHaveText('0:06.2');
  });

  test('"Start over" stops the watch at zero.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Start over' }).click();
    await recipe.advance(1000);
    await expect(demo.getByRole('timer')).toHaveText('0:00.0');
  });
});
