import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('auction-bid-change', () => {
  test('Each bid shows how much it added to the one before.', async ({ demo }) => {
    await expect(demo.getByRole('status')).toHaveText('No bids yet');
    await demo.getByRole('button', { name: 'Bid €10 more' }).click();
    await expect(demo.getByRole('status')).toHaveText('Up €10 from €120');
    await demo.getByRole('button', { name: 'Bid €25 more' }).click();
    await expect(demo.getByRole('status')).toHaveText('Up €25 from €130');
  });

  test('Ticking "Watch this lot" renders the card again, and the last rise stays.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Bid €25 more' }).click();
    await demo.getByLabel('Watch this lot').check();
    await expect(demo.getByRole('status')).toHaveText('Up €25 from €120');
  });
});
