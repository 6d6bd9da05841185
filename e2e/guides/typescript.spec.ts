import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('typed-print-order', () => {
  test('Choosing L and 3 prices the order at £54, from a table that only those sizes can index.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'L' }).click();
    await demo.getByRole('button', { name: '3' }).click();
    await expect(demo.getByLabel('Price')).toHaveText('£54');
  });
});

describeRecipe('typed-remote-user', () => {
  test('Choosing Bruno shows "Loading…" and then his name and city.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(1000);
    await expect(demo.getByRole('heading')).toContainText('Amara');
    await demo.getByLabel('Show').selectOption('Bruno');
    await expect(demo.getByText('Loading…')).toBeVisible();
    await recipe.advance(1000);
    await expect(demo.getByRole('heading')).toHaveText(/^Bruno Costa, \S+/);
  });

  test('Choosing the missing user shows the 404.', async ({ demo }) => {
    await demo.getByLabel('Show').selectOption('A missing user');
    await expect(demo.getByRole('alert')).toHaveText('The server answered 404.');
  });

  test('Choosing the product is refused by parseUser, although the request succeeds.', async ({
    demo,
  }) => {
    await demo.getByLabel('Show').selectOption('A product');
    await expect(demo.getByRole('alert')).toContainText('That is not a user');
  });
});

describeRecipe('typed-session-context', () => {
  test('Switching to the editor role enables Publish.', async ({ demo }) => {
    await expect(demo.getByRole('button', { name: 'Publish' })).toBeDisabled();
    await demo.getByRole('button', { name: 'Switch to editor' }).click();
    await expect(demo.getByRole('button', { name: 'Publish' })).toBeEnabled();
  });

  test('Replacing SessionProvider with a div in App.tsx throws an error that names the missing provider.', async ({
    recipe,
  }) => {
    const source = await recipe.source('/App.tsx');
    await recipe.edit('/App.tsx', source.replaceAll('SessionProvider>', 'div>'));
    await expect(recipe.alert).toContainText('useSession needs a <SessionProvider> above it.');
  });
});
