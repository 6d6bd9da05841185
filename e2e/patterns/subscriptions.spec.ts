import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('socket-per-message', () => {
  test('Receiving a message closes the socket and opens another.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Say hello' }).click();
    await expect(demo.getByRole('listitem')).toHaveText(['Hello!']);
    await expect(await recipe.network.rows('/ws/chat')).toContainText(['closed', 'open']);
  });
});

describeRecipe('chat-that-catches-up', () => {
  async function say(frame, text) {
    await frame.getByLabel('Message').fill(text);
    await frame.getByRole('button', { name: 'Send' }).click();
  }

  test('A message sent while one tab is paused appears there, once, when it resumes.', async ({
    demo,
    recipe,
  }) => {
    await say(demo, 'Back soon');
    await expect(demo.getByRole('listitem')).toHaveCount(3);
    await demo.getByLabel('Pause').check();
    await say(recipe.secondTab, 'Lunch?');
    await expect(recipe.secondTab.getByText('Lunch?')).toBeVisible();
    await expect(demo.getByRole('listitem')).toHaveCount(3);
    await demo.getByLabel('Pause').uncheck();
    await expect(demo.getByRole('listitem')).toHaveText([/Amara/, /Bruno/, /Back soon/, /Lunch/]);
  });

  test('After "Drop connections", the chat reconnects by itself.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(1000);
    await recipe.network.dropSockets();
    await recipe.advance(0);
    await expect(demo.getByRole('status')).toHaveText('reconnecting');
    await recipe.advance(1300);
    await expect(demo.getByRole('status')).toHaveText('open');
  });

  test('A message written offline is sent as soon as the connection returns.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(1000);
    await recipe.network.setOffline(true);
    // Between the fourth try and the fifth, which is seconds away.
    await recipe.advance(17_000);
    await say(demo, 'In a tunnel');
    await expect(demo.getByRole('listitem')).toHaveCount(2);
    await recipe.network.setOffline(false);
    await recipe.advance(1000);
    await expect(demo.getByRole('listitem')).toHaveText([/Amara/, /Bruno/, /In a tunnel/]);
  });
});
