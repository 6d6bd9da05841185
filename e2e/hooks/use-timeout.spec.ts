import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('added-to-basket-toast', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Add to basket' }).click();
    await recipe.advance(2999);
    await expect(demo.getByText('You have 1 in your basket.')).toBeVisible();
  });

  test('The message goes three seconds after you add a mug.', async ({ demo, recipe }) => {
    await recipe.advance(1);
    await expect(demo.getByRole('status')).toBeEmpty();
  });

  test('Adding another mug gives the message a fresh three seconds.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Add to basket' }).click();
    await recipe.advance(2999);
    await expect(demo.getByText('You have 2 in your basket.')).toBeVisible();
    await recipe.advance(1);
    await expect(demo.getByRole('status')).toBeEmpty();
  });

  test('Pressing Unmount in the Inspector while the message is up leaves no timer running.', async ({
    demo,
    recipe,
  }) => {
    await recipe.inspector.open();
    await demo.getByRole('button', { name: 'Add to basket' }).click();
    await expect(demo.getByRole('status')).not.toBeEmpty();
    await recipe.inspector.unmount();
    await expect(recipe.inspector.panel).toContainText('No leaks.');
  });

  test('The message stays while the pointer is over it, and goes three seconds after it leaves.', async ({
    demo,
    recipe,
  }) => {
    const message = demo.getByText('You have 1 in your basket.');
    await message.hover();
    await recipe.advance(10_000);
    await demo.getByRole('heading').hover();
    await recipe.advance(2999);
    await expect(message).toBeVisible();
    await recipe.advance(1);
    await expect(message).toBeHidden();
  });
});
