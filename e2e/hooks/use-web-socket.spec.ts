import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('support-chat-socket', () => {
  test('Sending a message shows it in the chat, and the bot answers.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('log').locator('p')).toHaveText([
      'You: Where is my order?',
      'Bot: You said: Where is my order?',
    ]);
  });

  test('A message sent just after the socket drops is delivered once it reconnects.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('open');
    await recipe.network.dropSockets();
    await expect(demo.getByRole('status')).toHaveText('reconnecting');
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('log')).toBeEmpty();
    await recipe.advance(1600);
    await expect(demo.getByRole('status')).toHaveText('open');
    await expect(demo.getByRole('log')).toHaveText('You: Where is my order?');
  });
});

describeRecipe('till-connection', () => {
  test('A printer that is switched off is retried three times, and then "Try again" appears.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Kitchen printer').selectOption('Switched off');
    await recipe.advance(60_000);
    await expect(demo.getByRole('status')).toHaveText('closed');
    await expect(await recipe.network.rows('/ws/down')).toHaveCount(4);
    await demo.getByRole('button', { name: 'Try again' }).click();
    await expect(await recipe.network.rows('/ws/down')).toHaveCount(5);
  });

  test('A frozen printer reads as open until a ping goes unanswered.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Kitchen printer').selectOption('Frozen');
    await recipe.advance(3200);
    await expect(demo.getByRole('status')).toHaveText('open');
    await recipe.advance(100);
    await expect(demo.getByRole('status')).toHaveText('reconnecting');
    await expect(demo.getByRole('alert')).toHaveText('No answer to a ping within 1000 ms.');
  });

  test('Choosing another printer closes the socket to the last one.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await demo.getByLabel('Kitchen printer').selectOption('Frozen');
    await recipe.advance(300);
    await expect(await recipe.network.rows()).toHaveText([/closed/, /open/]);
  });

  test('Choosing the working printer cancels the retries for the last one.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Kitchen printer').selectOption('Switched off');
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('reconnecting');
    await demo.getByLabel('Kitchen printer').selectOption('Working');
    await recipe.advance(10_000);
    await expect(demo.getByRole('status')).toHaveText('open');
    await expect(await recipe.network.rows('/ws/down')).toHaveCount(1);
  });

  test('After the retries run out while offline, coming back online reconnects at once.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.network.setOffline(true);
    await recipe.advance(60_000);
    await expect(demo.getByRole('status')).toHaveText('closed');
    await recipe.network.setOffline(false);
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('open');
  });
});

describeRecipe('expired-socket-token', () => {
  test.beforeEach(({ recipe }) => recipe.freezeTime());

  test('Code 4001 shows "Sign in again", and the socket is not retried.', async ({
    demo,
    recipe,
  }) => {
    await recipe.advance(10_000);
    await expect(demo.getByRole('button', { name: 'Sign in again' })).toBeVisible();
    await expect(demo.getByRole('status')).toHaveText('closed');
    await expect(await recipe.network.rows('/ws/members')).toHaveCount(1);
  });

  test('Signing in again connects with the new token.', async ({ demo, recipe }) => {
    await recipe.advance(1300);
    await demo.getByRole('button', { name: 'Sign in again' }).click();
    await recipe.advance(1300);
    await expect(demo.getByText('Welcome back')).toBeVisible();
  });

  test('A dropped connection shows code 1006, and is retried.', async ({ demo, recipe }) => {
    await recipe.advance(300);
    await recipe.network.dropSockets();
    await expect(demo.getByText('Code 1006')).toBeVisible();
    await recipe.advance(1300);
    await expect(demo.getByRole('status')).toHaveText('open');
  });
});
