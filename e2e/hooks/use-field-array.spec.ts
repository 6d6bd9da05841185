import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('order-lines', () => {
  test('A new line shows no message until you press Order, which moves focus to it.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Add a line' }).click();
    await expect(demo.getByRole('alert')).toHaveText(['', '', '']);
    await demo.getByRole('button', { name: 'Order' }).click();
    await expect(demo.getByRole('alert')).toHaveText(['', '', 'Name the item.']);
    await expect(demo.getByLabel('Item').last()).toBeFocused();
  });

  test('Moving a line up takes its message and its input element along.', async ({ demo }) => {
    const counts = demo.getByLabel('How many');
    await counts.last().fill('0');
    await counts.last().evaluate((input) => input.setAttribute('data-marked', 'yes'));
    await demo.getByRole('button', { name: 'Up' }).last().click();
    await expect(demo.getByLabel('Item').first()).toHaveValue('Jam');
    await expect(demo.getByRole('alert')).toHaveText(['Order at least one.', '']);
    await expect(counts.first()).toHaveAttribute('data-marked', 'yes');
  });

  test('Removing a wrong line lets you order the rest.', async ({ demo }) => {
    await demo.getByLabel('Item').first().clear();
    await demo.getByRole('button', { name: 'Order' }).click();
    await expect(demo.getByRole('alert')).toHaveText(['Name the item.', '']);
    await demo.getByRole('button', { name: 'Remove' }).first().click();
    await demo.getByRole('button', { name: 'Order' }).click();
    await expect(demo.getByRole('status')).toHaveText('Ordered 1 Jam');
  });
});
