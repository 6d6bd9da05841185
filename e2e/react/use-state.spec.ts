import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('name-badge-editor', () => {
  test('Typing a name updates the badge and the count of letters left.', async ({ demo }) => {
    await demo.getByLabel('Name').fill('Bruno');
    await expect(demo.getByRole('heading')).toHaveText('Hello, I’m Bruno');
    await expect(demo.getByText('15 letters left')).toBeVisible();
  });

  test('Ticking "Speaker" adds a tag and leaves the name as it was.', async ({ demo }) => {
    await demo.getByLabel('Name').fill('Bruno');
    await demo.getByLabel('Speaker').check();
    await expect(demo.getByRole('article')).toContainText('Speaker');
    await expect(demo.getByLabel('Name')).toHaveValue('Bruno');
  });
});

describeRecipe('three-point-shot', () => {
  test('Three calls to setScore(score + 1) add one point.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'With values' }).click();
    await expect(demo.getByLabel('Score')).toHaveText('1');
  });

  test('Three calls to setScore((s) => s + 1) add three.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'With updaters' }).click();
    await expect(demo.getByLabel('Score')).toHaveText('3');
  });
});

describeRecipe('dinner-guest-list', () => {
  test('Inviting someone adds them to the end of the list.', async ({ demo }) => {
    await demo.getByLabel('Guest', { exact: true }).fill('Dalia');
    await demo.getByRole('button', { name: 'Invite' }).click();
    await expect(demo.getByRole('listitem')).toContainText(['Amara', 'Chen', 'Dalia']);
  });

  test('Ticking a guest counts them as coming, and removing them takes them off the count.', async ({
    demo,
  }) => {
    await demo.getByRole('checkbox', { name: 'Chen' }).check();
    await expect(demo.getByText('2 of 2 coming')).toBeVisible();
    await demo.getByRole('button', { name: 'Remove Chen' }).click();
    await expect(demo.getByText('1 of 1 coming')).toBeVisible();
  });
});

describeRecipe('nested-delivery-address', () => {
  test('Changing the city keeps the street and the recipient.', async ({ demo }) => {
    await demo.getByLabel('City').fill('Porto');
    await expect(demo.getByRole('status')).toHaveText('Bruno Costa, 12 Rua Nova, Porto');
  });

  test('"Undo changes" brings back the saved address, because no edit touched it.', async ({
    demo,
  }) => {
    await demo.getByLabel('City').fill('Porto');
    await demo.getByRole('button', { name: 'Undo changes' }).click();
    await expect(demo.getByLabel('City')).toHaveValue('Lisbon');
  });
});

describeRecipe('bingo-card-once', () => {
  test('Typing a name renders the card again without dealing again.', async ({ demo, recipe }) => {
    await demo.getByLabel('Player').pressSequentially('Hana');
    await expect(demo.getByRole('heading')).toHaveText('Card 1 Hana');
    await expect(await recipe.logs()).toHaveText([/Dealing card 1$/]);
  });

  test('"New card" changes the key, which deals again and empties the field.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Player').fill('Hana');
    await demo.getByRole('button', { name: 'New card' }).click();
    await expect(demo.getByLabel('Player')).toHaveValue('');
    await expect(await recipe.logs()).toContainText(['Dealing card 1', 'Dealing card 2']);
  });
});
