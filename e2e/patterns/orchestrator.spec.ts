import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('orchestrated-catalogue', () => {
  async function chooseKitchenOnPageFour(demo) {
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 12');
    await demo.getByRole('button', { name: 'Next' }).click({ clickCount: 3 });
    await expect(demo.getByRole('status')).toHaveText('Page 4 of 12');
    await demo.getByLabel('Category').selectOption('Kitchen');
  }

  test('Next keeps the old products on screen, dimmed, until page 2 arrives.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('list')).toHaveAttribute('aria-busy', 'true');
    await expect(demo.getByRole('listitem').first()).toHaveText('Amber Mug, €12');
    await recipe.advance(300);
    await expect(demo.getByRole('listitem').first()).toHaveText('Amber Notebook, €8');
  });

  test('Choosing Kitchen on page 4 sends one request, for page 1.', async ({ demo, recipe }) => {
    await chooseKitchenOnPageFour(demo);
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 3');
    await expect(await recipe.network.rows('category=Kitchen')).toHaveText([/page=1&/]);
  });

  test('With pages.setPage(1) deleted, the same choice asks for page 4, and then for page 3.', async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/useProducts.ts', 'pages.setPage(1);', '');
    await recipe.reload();
    await chooseKitchenOnPageFour(demo);
    await expect(demo.getByRole('status')).toHaveText('Page 3 of 3');
    await expect(await recipe.network.rows('category=Kitchen')).toHaveText([/page=4&/, /page=3&/]);
  });
});
