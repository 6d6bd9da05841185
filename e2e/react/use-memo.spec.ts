import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('regional-order-stats', () => {
  test('Typing a note runs neither calculation.', async ({ demo, recipe }) => {
    await demo.getByLabel('Note').pressSequentially('Busy');
    await expect(demo.getByLabel('Note')).toHaveValue('Busy');
    await expect(await recipe.logs()).toHaveText([/Filtering North$/, /Totalling 16667 orders$/]);
  });

  test('Changing the region filters again, and the statistics follow.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Region').selectOption('West');
    await expect(demo.getByLabel('Orders')).toHaveText('16666');
    await expect(await recipe.logs()).toContainText(['Filtering West', 'Totalling 16666 orders']);
  });
});

describeRecipe('stable-gauge-options', () => {
  test('Renaming the room does not set the gauge up again.', async ({ demo, recipe }) => {
    await demo.getByLabel('Room').fill('Attic');
    await expect(demo.getByRole('heading')).toHaveText('Attic');
    await expect(await recipe.logs()).toHaveText([/Gauge set up in °C$/]);
  });

  test('Changing the unit does.', async ({ demo, recipe }) => {
    await demo.getByLabel('Fahrenheit').check();
    await expect(demo.getByRole('status')).toHaveText('68 °F');
    await expect(await recipe.logs()).toContainText(['Gauge set up in °C', 'Gauge set up in °F']);
  });
});
