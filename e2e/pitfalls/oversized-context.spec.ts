import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('crowded-shop-context', () => {
  test('Pressing "Add a mug" logs a render of Greeting as well as of Basket.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Add a mug' }).click();
    await expect(await recipe.logs()).toHaveText([/Greeting/, /Basket/, /Greeting/, /Basket/]);
  });
});
