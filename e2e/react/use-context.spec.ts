import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('reader-theme-context', () => {
  test('Choosing Night restyles both cards, although Shelf takes no props and is memoised.', async ({
    demo,
  }) => {
    await demo.getByLabel('Theme').selectOption('Night');
    await expect(demo.getByRole('article').first()).toHaveCSS(
      'background-color',
      'rgb(28, 35, 51)',
    );
    await expect(demo.getByRole('article').last()).toHaveCSS('background-color', 'rgb(28, 35, 51)');
  });
});

describeRecipe('nested-price-providers', () => {
  test('The three €40 items cost €40 with no discount provider, €36 inside one, and €20 inside the nested one.', async ({
    demo,
  }) => {
    await expect(demo.getByRole('status')).toHaveText(['€40', '€36', '€20']);
  });

  test('Changing the currency reaches all three, and each keeps its own discount.', async ({
    demo,
  }) => {
    await demo.getByLabel('Currency').selectOption('Kronor');
    await expect(demo.getByRole('status')).toHaveText(['440 kr', '396 kr', '220 kr']);
  });
});

describeRecipe('sign-in-from-anywhere', () => {
  test('Signing in from the comment box updates the header too.', async ({ demo }) => {
    await expect(demo.getByRole('banner')).toHaveText('Browsing as a guest');
    await demo.getByRole('button', { name: 'Sign in to comment' }).click();
    await expect(demo.getByRole('banner')).toHaveText('Signed in as Grace');
  });
});
