import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('watch-one-share', () => {
  test('Switching to GLOBEX shows its next price over the same connection.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(1500);
    await expect(demo.getByRole('status')).toContainText('ACME');
    await demo.getByLabel('Watch').selectOption('GLOBEX');
    await recipe.advance(3000);
    await expect(demo.getByRole('status')).toContainText('GLOBEX');
    await expect(await recipe.network.rows('/ws/ticker')).toHaveCount(1);
  });

  test('Unticking "Live" closes the socket, because live is a real dependency.', async ({
    demo,
    recipe,
  }) => {
    await expect(await recipe.network.rows('/ws/ticker')).toContainText('open');
    await demo.getByLabel('Live').uncheck();
    await expect(await recipe.network.rows('/ws/ticker')).toContainText('closed');
  });
});

describeRecipe('autosave-on-the-beat', () => {
  test('Typing does not delay the save, and the save has the latest text.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Minutes').fill('Budget');
    await recipe.advance(2000);
    await demo.getByLabel('Minutes').fill('Budget agreed');
    await expect(demo.getByRole('status')).toHaveText('Saved: nothing yet');
    await recipe.advance(1000);
    await expect(demo.getByRole('status')).toHaveText('Saved: Budget agreed');
  });
});
