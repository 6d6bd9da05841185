import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('user-and-cart-slices', () => {
  const press = (demo, name) => demo.getByRole('button', { name }).click();

  test('Signing in after adding a kettle takes 10% off it straight away.', async ({ demo }) => {
    await press(demo, 'Add a kettle');
    await expect(demo.getByLabel('Total')).toHaveText('€45.00');
    await press(demo, 'Sign in');
    await expect(demo.getByLabel('Total')).toHaveText('€40.50');
  });

  test('Adding a second mug updates the count and the total.', async ({ demo }) => {
    await press(demo, 'Add a mug');
    await press(demo, 'Add a mug');
    await expect(demo.getByRole('heading')).toHaveText('Cart (2)');
    await expect(demo.getByLabel('Total')).toHaveText('€25.00');
  });

  test('Signing out also empties the cart.', async ({ demo }) => {
    await press(demo, 'Sign in');
    await press(demo, 'Add a mug');
    await expect(demo.getByRole('heading')).toHaveText('Cart (1)');
    await press(demo, 'Sign out');
    await expect(demo.getByRole('heading')).toHaveText('Cart (0)');
    await expect(demo.getByText('Guest')).toBeVisible();
  });
});
