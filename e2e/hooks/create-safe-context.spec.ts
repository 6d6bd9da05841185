import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('missing-currency-provider', () => {
  test('Choosing another currency changes every price inside the provider.', async ({ demo }) => {
    await expect(demo.getByRole('listitem')).toHaveText(['Teapot €40.00', 'Two cups €20.00']);
    await demo.getByLabel('Currency').selectOption('Pounds');
    await expect(demo.getByRole('listitem')).toHaveText(['Teapot £34.00', 'Two cups £17.00']);
  });

  test('Opening the basket, which is outside the provider, shows an error that names CurrencyProvider.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Basket' }).click();
    await expect(demo.getByRole('alert')).toContainText('No <CurrencyProvider> was found');
  });
});
