import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('ticket-quantity', () => {
  test('Pressing + adds a ticket and updates the total.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'One more' }).click();
    await expect(demo.getByLabel('Tickets')).toHaveText('2');
    await expect(demo.getByText('Total: €36')).toBeVisible();
  });

  test('Pressing "Add a pair" adds two tickets in one click.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Add a pair' }).click();
    await expect(demo.getByLabel('Tickets')).toHaveText('3');
  });

  test('Adding a pair to five tickets stops at six.', async ({ demo }) => {
    const addPair = demo.getByRole('button', { name: 'Add a pair' });
    await addPair.click({ clickCount: 2 });
    await expect(demo.getByLabel('Tickets')).toHaveText('5');
    await addPair.click();
    await expect(demo.getByLabel('Tickets')).toHaveText('6');
  });
});

describeRecipe('seats-left', () => {
  test.beforeEach(async ({ demo }) => {
    await demo.getByRole('button', { name: 'One more' }).click({ clickCount: 3 });
    await expect(demo.getByLabel('Seats')).toHaveText('4');
    await demo.getByLabel('Show').selectOption('Late show');
  });

  test('Switching to a show with fewer seats lowers the count to what is left.', async ({
    demo,
  }) => {
    await expect(demo.getByLabel('Seats')).toHaveText('2');
  });

  test('Switching back does not bring the old count back.', async ({ demo }) => {
    await demo.getByLabel('Show').selectOption('Early show');
    await expect(demo.getByText('8 left')).toBeVisible();
    await expect(demo.getByLabel('Seats')).toHaveText('2');
  });
});
