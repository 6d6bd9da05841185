import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('request-bench', () => {
  test("Pressing Send shows Amara's record, and the Network tab lists the request with its status and time.", async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('status')).toContainText('Amara Okafor');
    await expect(await recipe.network.rows()).toHaveText([/^GET \/api\/users\/1 200 [\d,]+ ms$/]);
  });

  test('Pressing Abort while you wait rejects with an AbortError, and the request is listed as aborted.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Send' }).click();
    await recipe.advance(100);
    await demo.getByRole('button', { name: 'Abort' }).click();
    await expect(demo.getByRole('status')).toContainText('AbortError');
    await expect(await recipe.network.rows()).toHaveText(['GET /api/users/1 aborted 100 ms']);
  });

  test('With "Out of order" on, asking for user 1 and then user 2 leaves user 1 on screen.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.network.setOutOfOrder(true);
    await demo.getByRole('button', { name: 'Send' }).click();
    await demo.getByLabel('URL').fill('/api/users/2');
    await demo.getByRole('button', { name: 'Send' }).click();
    await recipe.advance(1000);
    await expect(demo.getByRole('status')).toContainText('Bruno Costa');
    await recipe.advance(200);
    await expect(demo.getByRole('status')).toContainText('Amara Okafor');
  });
});

describeRecipe('chat-across-tabs', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    for (const tab of [demo, recipe.secondTab]) {
      await expect(tab.getByRole('status')).toHaveText('Connected');
    }
  });

  test('A message sent in one tab appears in both.', async ({ demo, recipe }) => {
    await recipe.secondTab.getByLabel('Message').fill('Lunch?');
    await recipe.secondTab.getByRole('button', { name: 'Send' }).click();
    for (const tab of [demo, recipe.secondTab]) {
      await expect(tab.getByRole('listitem')).toHaveText(['Lunch?']);
    }
  });

  test('Pressing "Drop connections" closes both sockets with code 1006.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.dropSockets();
    for (const tab of [demo, recipe.secondTab]) {
      await expect(tab.getByRole('status')).toHaveText('Closed (1006)');
    }
  });
});
