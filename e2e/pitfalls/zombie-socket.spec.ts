import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('undead-price-ticker', () => {
  test('A second after "Hide prices" closes the socket, a new one opens.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    const sockets = await recipe.network.rows('/ws/ticker');
    await demo.getByRole('button', { name: 'Show prices' }).click();
    await recipe.advance(300);
    await expect(sockets).toHaveText([/open/]);
    await demo.getByRole('button', { name: 'Hide prices' }).click();
    await recipe.advance(2000);
    await expect(sockets).toHaveText([/closed/, /open/]);
  });
});
