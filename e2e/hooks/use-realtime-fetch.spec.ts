import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('live-share-prices', () => {
  async function load({ demo, recipe }) {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(await recipe.network.rows('/api/prices')).toHaveCount(2);
    await recipe.advance(300);
    await expect(demo.getByRole('cell')).toHaveText(['100.00', '250.00', '40.00']);
  }

  test('The table loads three prices, and each tick changes only its own row.', async ({
    demo,
    recipe,
  }) => {
    await load({ demo, recipe });
    await recipe.advance(1000);
    await expect(demo.getByRole('cell')).toHaveText(['101.50', '250.00', '40.00']);
    await recipe.advance(1000);
    await expect(demo.getByRole('cell')).toHaveText(['101.50', '248.00', '40.00']);
  });

  test('When the socket drops the prices stay, and reconnecting fetches them again.', async ({
    demo,
    recipe,
  }) => {
    await load({ demo, recipe });
    await recipe.network.dropSockets();
    await expect(demo.getByRole('status')).toHaveText('Not live');
    await expect(demo.getByRole('cell')).toHaveCount(3);
    await recipe.advance(1300);
    await expect(demo.getByRole('status')).toHaveText('Live');
    await expect(await recipe.network.rows('/api/prices')).toHaveCount(3);
  });
});
