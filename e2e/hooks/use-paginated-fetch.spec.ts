import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('paged-price-list', () => {
  test('Next loads page 2, and the count of 12 pages stays while it does.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 12');
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('list')).toHaveAttribute('aria-busy', 'true');
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 12');
    await recipe.advance(300);
    await expect(demo.getByRole('listitem').first()).toHaveText('Amber Notebook, €8');
  });

  test('Choosing Kitchen on page 2 asks only for page 1 of the kitchen products.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 12');
    await demo.getByLabel('Category').selectOption('Kitchen');
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 3');
    await expect(await recipe.network.rows('category=Kitchen')).toHaveText([/page=1&/]);
  });
});

describeRecipe('page-with-a-new-token', () => {
  test.beforeEach(async ({ demo }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('status')).toHaveText('Page 2');
  });

  test('Renewing the token on page 2 fetches page 2 again.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Renew token' }).click();
    await expect(await recipe.network.rows()).toHaveText([/page=1&/, /page=2&/, /page=2&/]);
    await expect(demo.getByRole('status')).toHaveText('Page 2');
  });

  test('Changing the filter still goes to page 1.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Kitchen only' }).click();
    await expect(demo.getByRole('status')).toHaveText('Page 1');
    await expect(await recipe.network.rows('Kitchen')).toHaveText([/page=1&/]);
  });
});
