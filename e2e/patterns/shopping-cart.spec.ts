import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('cart-with-coupons', () => {
  async function add(demo, ...things) {
    for (const thing of things) await demo.getByLabel(`Add one Amber ${thing}`).click();
  }
  async function apply(demo, code) {
    await demo.getByLabel('Coupon').fill(code);
    await demo.getByRole('button', { name: 'Apply' }).click();
  }

  test('Adding a mug and two kettles totals €102.00 with free delivery, and survives a reload.', async ({
    demo,
    recipe,
  }) => {
    await add(demo, 'Mug', 'Kettle', 'Kettle');
    await expect(demo.getByRole('definition')).toHaveText(['€102.00', 'None', '€0.00', '€102.00']);
    await recipe.reload();
    await expect(demo.getByLabel('Total')).toHaveText('€102.00');
  });

  test('SAVE15 stops counting when the basket drops below €50, and counts again when it is back above.', async ({
    demo,
  }) => {
    await add(demo, 'Mug', 'Kettle');
    await apply(demo, 'SAVE15');
    await expect(demo.getByRole('definition')).toHaveText(['€57.00', '−€15.00', '€4.90', '€46.90']);
    await demo.getByLabel('Remove one Amber Kettle').click();
    await expect(demo.getByLabel('Total')).toHaveText('€16.90');
    await expect(demo.getByText('Add €38.00 more to use SAVE15.')).toBeVisible();
    await add(demo, 'Lamp');
    await expect(demo.getByLabel('Total')).toHaveText('€39.90');
  });

  test('An unknown code is refused, and the coupon that you had stays.', async ({ demo }) => {
    await add(demo, 'Mug');
    await apply(demo, ' tenoff ');
    await apply(demo, 'FREE');
    await expect(demo.getByRole('alert')).toContainText('know that code');
    await expect(demo.getByLabel('Total')).toHaveText('€15.70');
  });

  test("There is one lamp in stock, so you can't add a second.", async ({ demo }) => {
    await add(demo, 'Lamp');
    await expect(demo.getByLabel('Amber Lamp quantity')).toHaveText('1');
    await expect(demo.getByLabel('Add one Amber Lamp')).toBeDisabled();
  });
});
