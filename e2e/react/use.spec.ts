import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('suspended-member-card', () => {
  test('The fallback shows until the promise resolves, and then the card appears.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await expect(demo.getByText('Loading…')).toBeVisible();
    await recipe.advance(1000);
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
  });

  test('Going back to someone who has loaded shows them at once, with no new request.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await demo.getByRole('button', { name: 'Bruno' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Bruno Costa');
    await demo.getByRole('button', { name: 'Amara' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await expect(await recipe.network.rows('/api/users/1')).toHaveCount(1);
  });
});

describeRecipe('refresh-figures-boundary', () => {
  test('Refresh keeps the old figure on screen until the new one arrives.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(1000);
    await demo.getByRole('button', { name: 'Refresh' }).click();
    await expect(demo.getByRole('button', { name: 'Refreshing…' })).toBeDisabled();
    await expect(demo.getByText('120 visitors today')).toBeVisible();
    await recipe.advance(1000);
    await expect(demo.getByText('127 visitors today')).toBeVisible();
  });

  test('After "Fail next request", the boundary shows the error, and another Refresh recovers.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByText('120 visitors today')).toBeVisible();
    await recipe.network.failNext();
    await demo.getByRole('button', { name: 'Refresh' }).click();
    await expect(demo.getByRole('alert')).toHaveText('The figures did not load.');
    await demo.getByRole('button', { name: 'Refresh' }).click();
    await expect(demo.getByText('127 visitors today')).toBeVisible();
  });
});

describeRecipe('units-only-when-needed', () => {
  test('Switching to ounces renders the flour again, but not the salt, which returned before reading the context.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Ounces').check();
    await expect(demo.getByRole('listitem')).toHaveText(['Flour, 16 oz', 'Salt, to taste']);
    await expect(await recipe.logs()).toHaveText([
      /Rendering Flour$/,
      /Rendering Salt$/,
      /Rendering Flour$/,
    ]);
  });
});
