import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('voucher-field-handle', () => {
  test('"I have a voucher" puts the focus in the field.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'I have a voucher' }).click();
    await expect(demo.getByLabel('Voucher code')).toBeFocused();
  });

  test('"Start over" empties the field and its character count.', async ({ demo }) => {
    await demo.getByLabel('Voucher code').fill('tea');
    await expect(demo.getByText('3 of 8')).toBeVisible();
    await demo.getByRole('button', { name: 'Start over' }).click();
    await expect(demo.getByLabel('Voucher code')).toHaveValue('');
    await expect(demo.getByText('0 of 8')).toBeVisible();
  });
});

describeRecipe('forward-ref-help-dialog', () => {
  test('The parent opens the dialog through its handle, and Close shuts it.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Delivery help' }).click();
    await expect(demo.getByRole('dialog')).toBeVisible();
    await demo.getByRole('button', { name: 'Close' }).click();
    await expect(demo.getByRole('dialog')).toBeHidden();
  });
});
