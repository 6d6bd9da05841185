import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('profile-a-seed-list', () => {
  const update = /Seeds update: \d+\.\d ms/;

  test('Each letter in "Delivery note" logs an update of the list, with its time.', async ({
    demo,
    recipe,
  }) => {
    const logs = await recipe.logs();
    await demo.getByLabel('Delivery note').press('a');
    await expect(logs).toHaveText([/Seeds mount/, update]);
  });

  test('Typing in "Gift message" logs nothing.', async ({ demo, recipe }) => {
    const logs = await recipe.logs();
    await demo.getByLabel('Gift message').pressSequentially('Hi');
    // Lines arrive in order, so any from the typing would come before this one.
    await demo.locator('html').evaluate(() => console.log('typed'));
    await expect(logs).toHaveText([/Seeds mount/, 'typed']);
  });
});

describeRecipe('compare-parcel-rows', () => {
  const all = ['render A1', 'render B2', 'render C3'];

  test('Refresh renders only parcel B2, the one that moved.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Refresh' }).click();
    await expect(demo.getByText('Parcel B2 is in Derby')).toBeVisible();
    await expect(await recipe.logs()).toHaveText([...all, 'render B2']);
  });

  test('With sameParcel taken out of the memo call, Refresh renders all three.', async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/App.tsx', 'memo(ParcelRow, sameParcel)', 'memo(ParcelRow)');
    await demo.getByRole('button', { name: 'Refresh' }).click();
    await expect(await recipe.logs()).toHaveText([...all, ...all]);
  });
});

describeRecipe('virtual-raffle-list', () => {
  test('Fewer than 25 rows are in the page, before and after you jump to ticket 50,000.', async ({
    demo,
  }) => {
    await expect(demo.getByText('Ticket 5', { exact: true })).toBeVisible();
    expect(await demo.getByRole('listitem').count()).toBeLessThan(25);
    await demo.getByRole('button').click();
    await expect(demo.getByText('Ticket 50,000')).toBeVisible();
    expect(await demo.getByRole('listitem').count()).toBeLessThan(25);
  });
});
