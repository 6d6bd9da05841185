import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('contact-us-form', () => {
  test('Sending an empty form shows both messages and moves focus to Email.', async ({ demo }) => {
    await expect(demo.getByRole('alert')).toHaveText(['', '']);
    await demo.getByRole('button').click();
    await expect(demo.getByRole('alert')).toHaveText([
      'Enter an email address.',
      'Write a message.',
    ]);
    await expect(demo.getByLabel('Email')).toBeFocused();
  });

  test('Pressing Send twice sends one request, then clears the form.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Email').fill('ada@example.com');
    await demo.getByLabel('Message').fill('Are you open on Sunday?');
    await demo.getByRole('button').dblclick();
    await expect(demo.getByRole('button')).toHaveText('Sending…');
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('Thanks, we will reply soon.');
    await expect(demo.getByLabel('Message')).toHaveValue('');
    await expect(demo.getByRole('alert')).toHaveText(['', '']);
    await expect(await recipe.network.rows('/api/contact')).toHaveCount(1);
  });

  test('When sending fails, the error shows and your text is kept.', async ({ demo }) => {
    await demo.getByLabel('Email').fill('ada@example.com');
    await demo.getByLabel('Message').fill('Please fail');
    await demo.getByRole('button').click();
    await expect(demo.getByText('Not sent. Please try again.')).toBeVisible();
    await expect(demo.getByLabel('Message')).toHaveValue('Please fail');
    await expect(demo.getByRole('button')).toHaveText('Send');
  });
});

describeRecipe('sign-up-with-server-errors', () => {
  test.beforeEach(async ({ demo }) => {
    await demo.getByLabel('New password').fill('long enough');
    await demo.getByLabel('Repeat it').fill('long enough');
  });

  test("A registered address gets the server's message under Email, until you change it.", async ({
    demo,
  }) => {
    const email = demo.getByLabel('Email');
    await demo.getByRole('button').click();
    await expect(email).toHaveAccessibleDescription('That email is already registered.');
    await email.fill('ada@example.com');
    await expect(email).toHaveAccessibleDescription('');
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Your account is ready.');
  });

  test('Editing the first password after repeating it flags the second.', async ({ demo }) => {
    await demo.getByLabel('New password').fill('something else');
    await expect(demo.getByLabel('Repeat it')).toHaveAccessibleDescription('The passwords differ.');
  });
});

describeRecipe('digest-settings', () => {
  test('Ticking a topic shows "Unsaved changes", and unticking it clears that again.', async ({
    demo,
  }) => {
    await demo.getByLabel('Tips').check();
    await expect(demo.getByRole('status')).toHaveText('Unsaved changes');
    await demo.getByLabel('Tips').uncheck();
    await expect(demo.getByRole('status')).toHaveText('All saved');
  });

  test('Discard goes back to the last save, not to the first values.', async ({ demo }) => {
    await demo.getByLabel('Daily').check();
    await demo.getByRole('button', { name: 'Save' }).click();
    await expect(demo.getByRole('status')).toHaveText('All saved');
    await demo.getByLabel('Never').check();
    await demo.getByRole('button', { name: 'Discard' }).click();
    await expect(demo.getByLabel('Daily')).toBeChecked();
  });

  test('Having no topics is an error unless you choose Never.', async ({ demo }) => {
    await demo.getByLabel('Releases').uncheck();
    await expect(demo.getByRole('alert')).toHaveText('Pick a topic, or choose Never.');
    await demo.getByLabel('Never').check();
    await expect(demo.getByRole('alert')).toHaveCount(0);
  });
});

describeRecipe('saved-addresses', () => {
  test('Saving with no city shows a message under City and focuses it.', async ({ demo }) => {
    await demo.getByLabel('City').clear();
    await demo.getByRole('button', { name: 'Save' }).click();
    await expect(demo.getByLabel('City')).toHaveAccessibleDescription('Enter a city.');
    await expect(demo.getByLabel('City')).toBeFocused();
  });

  test('Pressing Up changes the floor, and Save makes that the floor that Discard goes back to.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Up' }).click();
    await expect(demo.getByRole('status')).toHaveText('Unsaved changes');
    await demo.getByRole('button', { name: 'Save' }).click();
    await expect(demo.getByRole('status')).toHaveText('All saved');
    await demo.getByRole('button', { name: 'Up' }).click();
    await expect(demo.getByRole('group')).toContainText('Floor 4');
    await demo.getByRole('button', { name: 'Discard' }).click();
    await expect(demo.getByRole('group')).toContainText('Floor 3');
  });

  test('Loading the work address fills the form, and does not count as a change.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Load work address' }).click();
    await expect(demo.getByLabel('City')).toHaveValue('Porto');
    await expect(demo.getByRole('status')).toHaveText('All saved');
  });
});

describeRecipe('repair-request', () => {
  const file = (name: string) => ({ name, mimeType: 'image/png', buffer: Buffer.from('x') });

  test('The button says "Sending…" while the request is under way.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('button', { name: 'Sending…' })).toBeVisible();
    await expect(await recipe.network.rows('/api/contact')).toHaveCount(1);
    await recipe.advance(300);
    await expect(demo.getByRole('button', { name: 'Send', exact: true })).toBeVisible();
  });

  test('Sending a receipt and two photos names all three, and empties the file inputs.', async ({
    demo,
  }) => {
    await demo.getByLabel('Receipt').setInputFiles(file('till.png'));
    await demo.getByLabel('Photos').setInputFiles([file('a.png'), file('b.png')]);
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('status')).toHaveText('Sent with till.png, a.png, b.png.');
    await expect(demo.getByLabel('Receipt')).toHaveValue('');
    await expect(demo.getByLabel('Photos')).toHaveValue('');
  });

  test('When sending fails, the tick and the chosen file stay.', async ({ demo }) => {
    await demo.getByLabel('What is wrong?').fill('It will fail');
    await demo.getByLabel('Receipt').setInputFiles(file('till.png'));
    await demo.getByLabel('It is urgent').check();
    await demo.getByRole('button', { name: 'Send' }).click();
    await expect(demo.getByRole('alert')).toHaveText('Not sent. Please try again.');
    await expect(demo.getByRole('button', { name: 'Send', exact: true })).toBeVisible();
    await expect(demo.getByLabel('It is urgent')).toBeChecked();
    await expect(demo.getByLabel('Receipt')).toHaveValue(/till\.png$/);
  });
});
