import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('trip-search-per-tab', () => {
  test("Choosing a destination in one tab leaves the other tab's choice alone.", async ({
    demo,
    recipe,
  }) => {
    await recipe.secondTab.getByLabel('Destination').selectOption('Prague');
    await demo.getByLabel('Destination').selectOption('Porto');
    await expect(demo.getByText('Flights to Porto from €72')).toBeVisible();
    await expect(recipe.secondTab.getByText('Flights to Prague from €64')).toBeVisible();
  });

  test('Reloading the preview keeps the destination.', async ({ demo, recipe }) => {
    await demo.getByLabel('Destination').selectOption('Porto');
    await recipe.reload();
    await expect(demo.getByLabel('Destination')).toHaveValue('Porto');
    await expect(recipe.secondTab.getByLabel('Destination')).toHaveValue('Lyon');
  });
});

describeRecipe('checkout-survives-reload', () => {
  test.beforeEach(async ({ demo }) => {
    await demo.getByLabel('Address').fill('12 Mill Lane');
    await demo.getByRole('button', { name: 'Review' }).click();
  });

  test('Reloading on the review step returns to that step, with the address.', async ({
    demo,
    recipe,
  }) => {
    await recipe.reload();
    await expect(demo.getByText('Deliver to 12 Mill Lane?')).toBeVisible();
  });

  test('After placing the order, a reload starts with an empty address.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Place order' }).click();
    await expect(demo.getByText('Your order is on its way.')).toBeVisible();
    await recipe.reload();
    await expect(demo.getByLabel('Address')).toHaveValue('');
  });
});
