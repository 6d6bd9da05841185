import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('table-booking', () => {
  test('Four adults and a high chair make a table for 5, not 41.', async ({ demo }) => {
    await demo.getByLabel('Adults').fill('4');
    await demo.getByRole('checkbox').check();
    await expect(demo.getByRole('status')).toHaveText('Okafor: table for 5 at 19:00');
  });

  test('Clearing the number leaves the field empty instead of putting a 0 in it.', async ({
    demo,
  }) => {
    await demo.getByLabel('Adults').clear();
    await expect(demo.getByRole('status')).toHaveText('How many are coming?');
    await expect(demo.getByLabel('Adults')).toHaveValue('');
  });

  test('"Undo changes" puts all four fields back.', async ({ demo }) => {
    await demo.getByLabel('Name').fill('Berg');
    await demo.getByLabel('Adults').fill('6');
    await demo.getByLabel('Time').selectOption('20:30');
    await demo.getByRole('checkbox').check();
    await expect(demo.getByRole('status')).toHaveText('Berg: table for 7 at 20:30');
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Okafor: table for 2 at 19:00');
    await expect(demo.getByRole('button')).toBeDisabled();
  });
});
