import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('two-postcode-fields', () => {
  test('Clicking the second label focuses the second field.', async ({ demo }) => {
    await demo.getByText('Billing postcode').click();
    await expect(demo.getByRole('textbox').last()).toBeFocused();
  });

  test('Each field has its own hint as its accessible description.', async ({ demo }) => {
    await expect(demo.getByLabel('Delivery postcode')).toHaveAccessibleDescription(
      'Where the parcel goes.',
    );
    await expect(demo.getByLabel('Billing postcode')).toHaveAccessibleDescription(
      'As on your bank statement.',
    );
  });
});

describeRecipe('survey-radio-groups', () => {
  test('Answering the second question leaves the first answer selected.', async ({ demo }) => {
    await demo.getByLabel('Good').first().check();
    await demo.getByLabel('Poor').last().check();
    await expect(demo.getByLabel('Good').first()).toBeChecked();
    await expect(demo.getByLabel('Poor').last()).toBeChecked();
  });
});
