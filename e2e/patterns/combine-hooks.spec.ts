import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('member-card', () => {
  test('Choosing Hana shows her name, and that she joined on 20 January 2025.', async ({
    demo,
  }) => {
    await demo.getByLabel('Member').selectOption('Hana');
    await expect(demo.getByRole('heading')).toHaveText('Hana Sato');
    await expect(demo.getByText('Designer since 20 January 2025')).toBeVisible();
  });

  test('Offline, choosing another member blames the connection, and "Try again" waits until it is back.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.setOffline(true);
    await demo.getByLabel('Member').selectOption('Bruno');
    await expect(demo.getByRole('alert')).toContainText('You are offline');
    await expect(demo.getByRole('button')).toBeDisabled();
    await recipe.network.setOffline(false);
    await demo.getByRole('button', { name: 'Try again' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Bruno Costa');
  });

  test('When the server fails, the card blames the server, and "Try again" loads the member.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await recipe.network.failNext();
    await demo.getByLabel('Member').selectOption('Bruno');
    await expect(demo.getByRole('alert')).toContainText('from the server');
    await demo.getByRole('button', { name: 'Try again' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Bruno Costa');
  });
});

describeRecipe('spread-loses-error', () => {
  test('Choosing the deleted account leaves the spread card silent, while the named card reports the failure.', async ({
    demo,
  }) => {
    await expect(demo.getByText('amara@example.com')).toHaveCount(2);
    await demo.getByLabel('Member').selectOption('A deleted account');
    await expect(demo.getByRole('group', { name: 'Named' }).getByRole('alert')).toBeVisible();
    await expect(demo.getByRole('group', { name: 'Spread' })).toHaveText('Spread');
  });
});
