import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('pixel-icon-editor', () => {
  test('Undo brings back a cleared drawing, and Redo clears it again.', async ({ demo }) => {
    const inked = demo.getByRole('button', { pressed: true });
    await demo.getByRole('button', { name: 'Clear' }).click();
    await expect(inked).toHaveCount(0);
    await demo.getByRole('button', { name: 'Undo' }).click();
    await expect(inked).toHaveCount(8);
    await demo.getByRole('button', { name: 'Redo' }).click();
    await expect(inked).toHaveCount(0);
  });

  test('Drawing after an undo disables Redo.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Clear' }).click();
    await demo.getByRole('button', { name: 'Undo' }).click();
    await expect(demo.getByRole('button', { name: 'Redo' })).toBeEnabled();
    await demo.getByRole('button', { name: 'Pixel 40' }).click();
    await expect(demo.getByRole('button', { name: 'Redo' })).toBeDisabled();
  });

  test('Pressing Clear twice takes only one Undo to reverse.', async ({ demo }) => {
    const inked = demo.getByRole('button', { pressed: true });
    await demo.getByRole('button', { name: 'Clear' }).click();
    await demo.getByRole('button', { name: 'Clear' }).click();
    await expect(inked).toHaveCount(0);
    await demo.getByRole('button', { name: 'Undo' }).click();
    await expect(inked).toHaveCount(8);
  });
});
