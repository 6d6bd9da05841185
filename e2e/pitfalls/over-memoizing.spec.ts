import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('overwrapped-route-planner', () => {
  test('Typing three letters of the trip\'s name logs "Planning the route" three more times.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Trip name').pressSequentially('Mon');
    await expect(await recipe.logs()).toHaveText(Array(4).fill(/Planning the route/));
  });
});
