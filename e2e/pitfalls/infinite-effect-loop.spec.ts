import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('runaway-view-history', () => {
  test('Pressing Kettle once records 200 visits, and React logs "Maximum update depth exceeded".', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Kettle' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Visits: 200');
    await expect((await recipe.logs()).first()).toContainText('Maximum update depth exceeded.');
  });
});
