import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('unsorted-race-results', () => {
  test('"Fastest first" changes nothing until you tick "Show times", and then the list is sorted.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Fastest first' }).click();
    await expect(demo.getByRole('listitem')).toHaveText([/Imani/, /Oskar/, /Priya/]);
    await demo.getByLabel('Show times').check();
    await expect(demo.getByRole('listitem')).toHaveText([/Oskar/, /Priya/, /Imani/]);
  });
});
