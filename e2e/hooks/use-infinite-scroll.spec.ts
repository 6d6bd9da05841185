import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('endless-catalogue', () => {
  async function scrollToEnd(demo, count) {
    await expect(demo.getByRole('status')).toHaveText(`${count} products`);
    const box = demo.getByRole('region', { name: 'Products' });
    await box.scrollIntoViewIfNeeded();
    await box.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  }

  test('Each scroll to the end adds 16 products, until all 48 are there.', async ({
    demo,
    recipe,
  }) => {
    for (const count of [16, 32, 48]) await scrollToEnd(demo, count);
    await expect(demo.getByText('That is everything.')).toBeVisible();
    await expect(await recipe.network.rows('/api/products')).toHaveCount(3);
  });

  test('Starting again while a page is loading drops that page.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await scrollToEnd(demo, 16);
    await expect(demo.getByText('Loading…')).toBeVisible();
    await demo.getByRole('button', { name: 'Start again' }).click();
    await recipe.advance(1000);
    await expect(demo.getByRole('listitem')).toHaveCount(16);
    await expect(await recipe.network.rows('page=2')).toHaveText([/aborted/]);
  });

  test('A failed page keeps the list, and waits for "Try again".', async ({ demo, recipe }) => {
    await expect(demo.getByRole('listitem')).toHaveCount(16);
    await recipe.network.failNext();
    await scrollToEnd(demo, 16);
    await expect(demo.getByRole('alert')).toBeVisible();
    await expect(await recipe.network.rows('page=2')).toHaveText([/500/]);
    await expect(demo.getByRole('listitem')).toHaveCount(16);
    await demo.getByRole('button', { name: 'Try again' }).click();
    await expect(demo.getByRole('listitem')).toHaveCount(32);
  });
});

describeRecipe('editable-wish-list', () => {
  test('A product that you want stays marked when the next page arrives.', async ({ demo }) => {
    const want = demo.getByRole('button', { name: 'Want' });
    await want.nth(1).click();
    await demo.getByRole('button', { name: 'Show more' }).click();
    await expect(want).toHaveCount(6);
    await expect(want.nth(1)).toHaveAttribute('aria-pressed', 'true');
    await expect(demo.getByRole('button', { pressed: true })).toHaveCount(1);
  });

  test('Hiding a product from the first page keeps the rest, and sends no request.', async ({
    demo,
    recipe,
  }) => {
    const rows = demo.getByRole('listitem');
    await demo.getByRole('button', { name: 'Show more' }).click();
    await expect(rows).toHaveCount(6);
    const before = await rows.allTextContents();
    await rows.first().getByRole('button', { name: 'Hide' }).click();
    await expect(rows).toHaveText(before.slice(1));
    await expect(await recipe.network.rows()).toHaveCount(2);
  });
});
