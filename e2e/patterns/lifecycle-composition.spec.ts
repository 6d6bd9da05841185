import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('back-office-lifecycle', () => {
  test('Going offline shows a warning and puts "(Offline)" in the title.', async ({
    demo,
    recipe,
  }) => {
    await expect(recipe.documentTitle).toHaveText('Orders');
    await recipe.network.setOffline(true);
    await expect(demo.getByRole('status')).toContainText('Offline');
    await expect(recipe.documentTitle).toHaveText('(Offline) Orders');
  });

  test('Coming back online loads the orders again.', async ({ demo, recipe }) => {
    await expect(demo.getByText('40 waiting')).toBeVisible();
    await recipe.network.setOffline(true);
    await recipe.network.setOffline(false);
    await expect(demo.getByText('41 waiting')).toBeVisible();
  });

  test('Closing the screen gives the title back, and reconnecting then sends no request.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByText('40 waiting')).toBeVisible();
    await demo.getByRole('button', { name: 'Close orders' }).click();
    await expect(recipe.documentTitle).toHaveText('Back office');
    await recipe.network.setOffline(true);
    await recipe.network.setOffline(false);
    await demo.getByRole('button', { name: 'Open orders' }).click();
    await expect(demo.getByText('41 waiting')).toBeVisible();
    await expect(await recipe.network.rows()).toHaveCount(2);
  });
});

describeRecipe('effect-order-trace', () => {
  const steps = (verb, board, order = ['child', 'parent 1', 'parent 2']) =>
    order.map((who) => `${verb} ${who} (${board})`);

  test.beforeEach(({ demo }) => demo.getByLabel('Whiteboard').selectOption('Ideas'));

  test("Opening a board sets up the child first, then the parent's effects from top to bottom.", async ({
    recipe,
  }) => {
    await expect(await recipe.logs()).toContainText(steps('set up', 'Ideas'));
  });

  test('Switching boards runs all three cleanups before any setup.', async ({ demo, recipe }) => {
    await demo.getByLabel('Whiteboard').selectOption('Plans');
    await expect(await recipe.logs()).toContainText([
      ...steps('clean up', 'Ideas'),
      ...steps('set up', 'Plans'),
    ]);
  });

  test('Closing cleans up the parent first, and its effects still go from top to bottom.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Whiteboard').selectOption('Closed');
    await expect(await recipe.logs()).toContainText(
      steps('clean up', 'Ideas', ['parent 1', 'parent 2', 'child']),
    );
  });
});

describeRecipe('goodbye-before-hanging-up', () => {
  test('With two hooks, leaving closes the channel first and the goodbye is lost.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Join with two hooks').check();
    await demo.getByLabel('Join with two hooks').uncheck();
    await expect(await recipe.logs()).toContainText([
      'sent hello',
      'closed design',
      'LOST goodbye',
    ]);
  });

  test('With one effect, leaving sends the goodbye and then closes the channel.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Join with one effect').check();
    await demo.getByLabel('Join with one effect').uncheck();
    await expect(await recipe.logs()).toContainText([
      'sent hello',
      'sent goodbye',
      'closed support',
    ]);
  });
});
