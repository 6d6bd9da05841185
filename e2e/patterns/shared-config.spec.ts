import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('orders-one-config', () => {
  test('Sorting by Total on page 2 goes back to page 1, which starts with the smallest of all the orders.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 3');
    await demo.getByRole('button', { name: 'Total' }).click();
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 3');
    await expect(demo.getByRole('cell')).toHaveText(['€18', '€62', '€77', '€95']);
  });

  test('"Largest three" sets the column, the direction, the page and the page size in one go.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await demo.getByRole('button', { name: 'Largest three' }).click();
    await expect(demo.getByRole('cell')).toHaveText(['€890', '€480', '€310']);
    await expect(demo.locator('pre')).toHaveText(
      '{"sortBy":"total","descending":true,"page":1,"pageSize":3}',
    );
  });

  test('Next carries on from a saved view, with its order and its page size.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Largest three' }).click();
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('cell')).toHaveText(['€205', '€140', '€126']);
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 4');
  });
});
