import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('restless-seat-map', () => {
  test('Typing three letters of a name logs "SeatMap rendered" three more times.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Passenger').pressSequentially('Ali');
    await expect(await recipe.logs()).toHaveText(Array(4).fill(/SeatMap rendered/));
  });
});
