import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('saved-packing-list', () => {
  test('A ticked item stays ticked after reloading the preview, and after reloading the page.', async ({
    demo,
    page,
    recipe,
  }) => {
    await demo.getByLabel('Passport').check();
    await recipe.reload();
    await expect(demo.getByLabel('Passport')).toBeChecked();
    await page.reload();
    await recipe.ready();
    await expect(demo.getByLabel('Passport')).toBeChecked();
    await expect(demo.getByText('1 of 3 packed')).toBeVisible();
  });

  test('"Start over" clears the ticks, and a reload does not bring them back.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Charger').check();
    await demo.getByRole('button', { name: 'Start over' }).click();
    await expect(demo.getByLabel('Charger')).not.toBeChecked();
    await recipe.reload();
    await expect(demo.getByText('0 of 3 packed')).toBeVisible();
  });
});

describeRecipe('distance-unit-tabs', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await expect(recipe.secondTab.getByText('16.0 km')).toBeVisible();
    await demo.getByRole('button', { name: 'miles' }).click();
  });

  test('Choosing miles changes the distance in both tabs.', async ({ demo, recipe }) => {
    await expect(demo.getByText('9.9 miles')).toBeVisible();
    await expect(recipe.secondTab.getByText('9.9 miles')).toBeVisible();
  });

  test('Pressing "Forget" in the second tab puts the first back to kilometres.', async ({
    demo,
    recipe,
  }) => {
    await expect(recipe.secondTab.getByText('9.9 miles')).toBeVisible();
    await recipe.secondTab.getByRole('button', { name: 'Forget' }).click();
    await expect(demo.getByText('16.0 km')).toBeVisible();
  });
});

describeRecipe('draft-per-conversation', () => {
  test.beforeEach(async ({ demo }) => {
    await demo.getByLabel('Message to #design').fill('New logo attached');
    await demo.getByRole('button', { name: '#support' }).click();
  });

  test("Switching rooms shows an empty box, not the other room's draft.", async ({ demo }) => {
    await expect(demo.getByLabel('Message to #support')).toHaveValue('');
  });

  test('Switching back shows the draft that you left.', async ({ demo }) => {
    await demo.getByLabel('Message to #support').fill('Printer is down');
    await demo.getByRole('button', { name: '#design' }).click();
    await expect(demo.getByLabel('Message to #design')).toHaveValue('New logo attached');
  });
});
