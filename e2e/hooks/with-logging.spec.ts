import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('logged-portion-counter', () => {
  test('Adding a portion logs one change, with the old and new count.', async ({
    demo,
    recipe,
  }) => {
    const logs = await recipe.logs();
    await demo.getByRole('button', { name: 'Add a portion' }).click();
    await expect(logs).toContainText(['mount: 2', 'change: 2 → 3']);
    await expect(logs).toHaveCount(2);
  });

  test('Hiding and showing the ingredients logs an unmount, then a mount back at 2.', async ({
    demo,
    recipe,
  }) => {
    const logs = await recipe.logs();
    await demo.getByRole('button', { name: 'Add a portion' }).click();
    await demo.getByRole('button', { name: 'Hide ingredients' }).click();
    await demo.getByRole('button', { name: 'Show ingredients' }).click();
    await expect(logs).toContainText(['mount: 2', 'change: 2 → 3', 'unmount: 3', 'mount: 2']);
    await expect(logs).toHaveCount(4);
  });

  test('Switching to ounces renders the panel again, but logs nothing.', async ({
    demo,
    recipe,
  }) => {
    const logs = await recipe.logs();
    await demo.getByRole('button', { name: 'Ounces' }).click();
    await expect(demo.getByText('6 oz')).toBeVisible();
    // Lines arrive in order, so this one shows that none came before it.
    await demo.getByRole('button', { name: 'Hide ingredients' }).click();
    await expect(logs).toContainText(['mount: 2', 'unmount: 2']);
    await expect(logs).toHaveCount(2);
  });
});
