import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('cached-dashboard-tab', () => {
  async function leaveAndReturn({ demo, recipe }, after) {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('40 orders');
    await demo.getByRole('button', { name: 'Notes' }).click();
    await recipe.advance(after);
    await demo.getByRole('button', { name: 'Sales' }).click();
    await expect(demo.getByRole('heading')).toHaveText('40 orders');
  }

  test('Returning to Sales within five seconds shows the figures with no request.', async ({
    demo,
    recipe,
  }) => {
    await leaveAndReturn({ demo, recipe }, 4900);
    await expect(demo.getByRole('status')).toContainText('Updated at');
    await expect(await recipe.network.rows('/api/stats')).toHaveCount(1);
  });

  test('Returning later shows the old figures at once, then the new ones.', async ({
    demo,
    recipe,
  }) => {
    await leaveAndReturn({ demo, recipe }, 5000);
    await expect(demo.getByRole('status')).toHaveText('Updating…');
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('41 orders');
  });

  test('Refresh fetches even when the copy is fresh.', async ({ demo }) => {
    await expect(demo.getByRole('heading')).toHaveText('40 orders');
    await demo.getByRole('button', { name: 'Refresh' }).click();
    await expect(demo.getByRole('heading')).toHaveText('41 orders');
  });
});
