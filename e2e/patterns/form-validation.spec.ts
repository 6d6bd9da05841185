import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('field-from-three-hooks', () => {
  test('A short name gets no complaint until you leave the field, and the complaint goes as you fix it.', async ({
    demo,
  }) => {
    const name = demo.getByLabel('Username');
    await name.fill('z');
    await expect(name).toHaveAccessibleDescription('Others will see this.');
    await name.blur();
    await expect(name).toHaveAccessibleDescription('Use three letters or more.');
    await name.fill('zoe');
    await expect(name).toHaveAccessibleDescription('That name is free.');
  });

  test('The server is asked only about names that are long enough, and says that amara is taken.', async ({
    demo,
    recipe,
  }) => {
    const name = demo.getByLabel('Username');
    await name.fill('am');
    await name.fill('amara');
    await name.blur();
    await expect(name).toHaveAccessibleDescription('That name is taken.');
    await expect(await recipe.network.rows()).toHaveText([/usernames\/amara/]);
  });
});

describeRecipe('room-enquiry-form', () => {
  test('Sending with no email shows a message and focuses that field.', async ({ demo }) => {
    await demo.getByRole('button').click();
    await expect(demo.getByLabel('Email')).toHaveAccessibleDescription('Enter your address.');
    await expect(demo.getByLabel('Email')).toBeFocused();
  });

  test('Moving the arrival past the departure puts a message under the departure.', async ({
    demo,
  }) => {
    await demo.getByLabel('Arrive').fill('2030-06-20');
    await expect(demo.getByLabel('Leave')).toHaveAccessibleDescription('Stay at least a night.');
  });

  test("The server's complaint about amara@home appears under Email, and a corrected address goes through.", async ({
    demo,
  }) => {
    const email = demo.getByLabel('Email');
    await email.fill('amara@home');
    await demo.getByRole('button').click();
    await expect(email).toHaveAccessibleDescription('Enter a valid email address.');
    await email.fill('amara@example.com');
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toContainText('Thanks');
  });
});

describeRecipe('guest-list-fields', () => {
  test("Removing the first guest leaves the second one's text and message together.", async ({
    demo,
  }) => {
    const guests = demo.getByRole('textbox');
    await guests.first().fill('amara@example.com');
    await guests.last().fill('bruno');
    await demo.getByRole('button', { name: 'Remove guest 1' }).click();
    await expect(guests).toHaveValue('bruno');
    await expect(guests).toHaveAccessibleDescription('Enter an email address.');
  });

  test('A repeated address is flagged, and removing the original lets you send.', async ({
    demo,
  }) => {
    const guests = demo.getByRole('textbox');
    await demo.getByRole('button', { name: 'Add a guest' }).click();
    for (const [index, name] of ['amara', 'bruno', 'amara'].entries()) {
      await guests.nth(index).fill(`${name}@example.com`);
    }
    await demo.getByRole('button', { name: 'Invite' }).click();
    await expect(guests.last()).toHaveAccessibleDescription('Already on the list.');
    await demo.getByRole('button', { name: 'Remove guest 1' }).click();
    await demo.getByRole('button', { name: 'Invite' }).click();
    await expect(demo.getByRole('status')).toHaveText(
      'Invited bruno@example.com, amara@example.com',
    );
  });
});
