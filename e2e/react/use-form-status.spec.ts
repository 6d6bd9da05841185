import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('self-disabling-submit', () => {
  test("Submitting one form disables its button and leaves the other form's alone.", async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Join the list' }).click();
    await expect(demo.getByRole('button', { name: 'Please wait…' })).toBeDisabled();
    await expect(demo.getByRole('button', { name: 'Ask for a call' })).toBeEnabled();
  });

  test('The button comes back when the action finishes.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Join the list' }).click();
    await expect(demo.getByRole('button', { name: 'Please wait…' })).toBeVisible();
    await recipe.advance(1500);
    await expect(demo.getByRole('button', { name: 'Join the list' })).toBeEnabled();
  });
});

describeRecipe('booking-in-progress', () => {
  test('While the form is submitted, the field is locked and the status names the guest.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Guest').fill('Dalia');
    await demo.getByRole('button', { name: 'Book' }).click();
    await expect(demo.getByRole('status')).toHaveText('Booking a table for Dalia…');
    await expect(demo.getByLabel('Guest')).toBeDisabled();
    await recipe.advance(1500);
    await expect(demo.getByText('Booked for Dalia.')).toBeVisible();
  });
});
