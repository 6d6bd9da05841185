import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('enhanced-prices', () => {
  const prices = (demo, name) => demo.getByRole('table', { name }).getByRole('cell');

  async function firstTick({ demo, recipe }) {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(await recipe.network.rows('/api/prices')).toHaveCount(3);
    await recipe.advance(300);
    await expect(prices(demo, 'Live')).toHaveText(['100.00', '250.00', '40.00']);
    await recipe.advance(700);
    await expect(prices(demo, 'Live')).toHaveText(['101.50', '250.00', '40.00']);
  }

  test('A tick moves ACME on the live board, and leaves the snapshot at 100.00.', async ({
    demo,
    recipe,
  }) => {
    await firstTick({ demo, recipe });
    await expect(prices(demo, 'Snapshot')).toHaveText(['100.00', '250.00', '40.00']);
  });

  test('Refresh brings the snapshot up to date, and the next tick passes it by again.', async ({
    demo,
    recipe,
  }) => {
    await firstTick({ demo, recipe });
    await demo.getByRole('button', { name: 'Refresh' }).first().click();
    await recipe.advance(300);
    await expect(prices(demo, 'Snapshot')).toHaveText(['101.50', '250.00', '40.00']);
    await recipe.advance(700);
    await expect(prices(demo, 'Live')).toHaveText(['101.50', '248.00', '40.00']);
    await expect(prices(demo, 'Snapshot')).toHaveText(['101.50', '250.00', '40.00']);
  });

  test('After "Drop connections", the live board keeps its prices, reconnects and fetches them again.', async ({
    demo,
    recipe,
  }) => {
    await firstTick({ demo, recipe });
    await recipe.network.dropSockets();
    await expect(prices(demo, 'Not connected')).toHaveText(['101.50', '250.00', '40.00']);
    await recipe.advance(1300);
    await expect(prices(demo, 'Live')).toHaveCount(3);
    await expect(await recipe.network.rows('/api/prices')).toHaveCount(4);
  });
});
