import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('webinar-in-your-zone', () => {
  test('Choosing Tokyo moves the start to 02:00 on the next day.', async ({ demo }) => {
    await expect(demo.getByText('Starts:')).toHaveText(/ 5 March 2026.* 17:00/);
    await demo.getByLabel('Time zone').selectOption('Asia/Tokyo');
    await expect(demo.getByText('Starts:')).toHaveText(/ 6 March 2026.* 02:00/);
  });

  test('Choosing Lima, west of UTC, leaves the last day on 1 March.', async ({ demo }) => {
    await demo.getByLabel('Time zone').selectOption('America/Lima');
    await expect(demo.getByText('Starts:')).toContainText('12:00');
    await expect(demo.getByText('Register by: 1 March 2026')).toBeVisible();
  });

  test('Clearing the last day shows "any time" instead of an error.', async ({ demo }) => {
    await demo.getByLabel('Last day').clear();
    await expect(demo.getByText('Register by: any time')).toBeVisible();
  });
});
