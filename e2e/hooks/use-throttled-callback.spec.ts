import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('smart-lamp-dimmer', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Brightness').fill('60');
  });

  test('The first move of the slider reaches the lamp at once.', async ({ demo }) => {
    await expect(demo.getByText('The lamp is at 60%')).toBeVisible();
  });

  test('A quick drag sends two commands, and the lamp ends where you let go.', async ({
    demo,
    recipe,
  }) => {
    for (const level of ['70', '80', '90']) {
      await recipe.advance(100);
      await demo.getByLabel('Brightness').fill(level);
    }
    await recipe.advance(2000);
    await expect(demo.getByText('The lamp is at 90%')).toBeVisible();
    await expect(demo.getByText('Commands sent: 2')).toBeVisible();
  });

  test('A move just after a command waits for the rest of the half second.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Brightness').fill('70');
    await recipe.advance(600);
    await demo.getByLabel('Brightness').fill('80');
    await recipe.advance(399);
    await expect(demo.getByText('The lamp is at 70%')).toBeVisible();
    await recipe.advance(1);
    await expect(demo.getByText('The lamp is at 80%')).toBeVisible();
  });
});
