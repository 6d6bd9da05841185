import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('preferences-provider', () => {
  const dark = 'rgb(28, 36, 48)';

  test('Choosing Français changes the greeting, though no component passes it a prop.', async ({
    demo,
  }) => {
    await expect(demo.getByRole('heading')).toHaveText('Welcome back');
    await demo.getByLabel('Language').selectOption('fr');
    await expect(demo.getByRole('heading')).toHaveText('Bon retour');
  });

  test('The theme and the language are still there after you reload the preview.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Theme').selectOption('dark');
    await demo.getByLabel('Language').selectOption('fr');
    await recipe.reload();
    await expect(demo.getByRole('heading')).toHaveText('Bon retour');
    await expect(demo.getByRole('article')).toHaveCSS('background-color', dark);
  });

  test('On "Same as my device", the card follows the system\'s colour scheme as it changes.', async ({
    demo,
    page,
  }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(demo.getByRole('article')).toHaveCSS('background-color', dark);
    await page.emulateMedia({ colorScheme: 'light' });
    await expect(demo.getByRole('article')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  });
});

describeRecipe('feature-flag-provider', () => {
  test('Three components read a flag, and one request is sent.', async ({ demo, recipe }) => {
    await expect(demo.getByText('Shipping: free')).toBeVisible();
    await expect(demo.getByRole('button')).toHaveText('Buy in one step');
    await expect(demo.getByRole('searchbox')).toHaveCount(0);
    await expect(await recipe.network.rows('/api/flags')).toHaveCount(1);
  });

  test('If that request fails, the basket still works, with every flag off.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.setOffline(true);
    await recipe.reload();
    await expect(await recipe.network.rows('/api/flags')).toHaveText([/failed/]);
    await expect(demo.getByText('Shipping: €4')).toBeVisible();
    await demo.getByRole('button', { name: 'Place order' }).click();
    await expect(demo.getByRole('status')).toHaveText('Thank you for your order.');
  });
});
