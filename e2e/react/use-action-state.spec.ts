import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('ask-the-shop-action', () => {
  test("A bad email address gets the server's error, and the message that you typed is kept.", async ({
    demo,
  }) => {
    await demo.getByLabel('Email').fill('hana');
    await demo.getByLabel('Message').fill('Open on Sunday?');
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByLabel('Email')).toHaveAttribute('aria-invalid', 'true');
    await expect(demo.getByLabel('Email')).toHaveAccessibleDescription(/email/i);
    await expect(demo.getByLabel('Message')).toHaveValue('Open on Sunday?');
  });

  test('A good message disables the button while it is sent, and then the form is emptied.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Email').fill('hana@example.com');
    await demo.getByLabel('Message').fill('Open on Sunday?');
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('button', { name: 'Sending…' })).toBeDisabled();
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('Thank you. We’ll reply soon.');
    await expect(demo.getByLabel('Message')).toHaveValue('');
  });

  test('A message with the word "fail" gets a server error, and nothing typed is lost.', async ({
    demo,
  }) => {
    await demo.getByLabel('Email').fill('hana@example.com');
    await demo.getByLabel('Message').fill('Please fail');
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('alert')).toHaveText('Not sent. Please try again.');
    await expect(demo.getByLabel('Message')).toHaveValue('Please fail');
  });
});

describeRecipe('queued-load-more', () => {
  test('Two quick presses load page 1 and then page 2, never both at once.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Load more' }).click({ clickCount: 2 });
    await expect(await recipe.network.rows()).toHaveCount(1);
    await recipe.advance(300);
    await expect(await recipe.network.rows()).toContainText(['?page=1', '?page=2']);
    await expect(demo.getByRole('listitem')).toHaveCount(0);
    await recipe.advance(300);
    await expect(demo.getByRole('listitem')).toHaveCount(4);
  });
});
