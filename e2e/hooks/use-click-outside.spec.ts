import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('filter-popover', () => {
  test.beforeEach(async ({ demo }) => {
    await demo.getByRole('button', { name: 'Filters' }).click();
    await expect(demo.getByRole('group')).toBeVisible();
  });

  test('Clicking outside the panel closes it, and so does its own button.', async ({ demo }) => {
    await demo.getByRole('heading').click();
    await expect(demo.getByRole('group')).toBeHidden();
    await demo.getByRole('button', { name: 'Filters' }).click();
    await expect(demo.getByRole('group')).toBeVisible();
    await demo.getByRole('button', { name: 'Filters' }).click();
    await expect(demo.getByRole('group')).toBeHidden();
  });

  test('Removing a filter leaves the panel open, though the clicked button is gone.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Remove Garden' }).click();
    await expect(demo.getByRole('group').getByRole('button')).toHaveText(['Balcony ×', 'Pets ×']);
  });

  test('Pressing inside the panel and releasing outside it leaves it open.', async ({ demo }) => {
    await demo.getByText('Must have').dragTo(demo.getByRole('heading'));
    await demo.getByRole('button', { name: 'Remove Pets' }).click();
    await expect(demo.getByRole('group').getByRole('button')).toHaveCount(2);
  });
});
