import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('reveal-password', () => {
  test('Pressing "Show password" reveals the text, and pressing it again hides it.', async ({
    demo,
  }) => {
    const field = demo.getByLabel('Wi-Fi password');
    await demo.getByRole('button', { name: 'Show password' }).click();
    await expect(field).toHaveAttribute('type', 'text');
    await demo.getByRole('button', { name: 'Show password' }).click();
    await expect(field).toHaveAttribute('type', 'password');
  });

  test('Saving leaves the password hidden, whether or not it was shown.', async ({ demo }) => {
    const field = demo.getByLabel('Wi-Fi password');
    await demo.getByRole('button', { name: 'Save' }).click();
    await expect(demo.getByRole('status')).toHaveText('Saved.');
    await expect(field).toHaveAttribute('type', 'password');
    await demo.getByRole('button', { name: 'Show password' }).click();
    await expect(field).toHaveAttribute('type', 'text');
    await demo.getByRole('button', { name: 'Save' }).click();
    await expect(field).toHaveAttribute('type', 'password');
  });
});
