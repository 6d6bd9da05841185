import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('contacts-on-a-train', () => {
  test.beforeEach(({ demo }) => expect(demo.getByText('Up to date')).toBeVisible());

  test("After going offline and reloading, Amara's card is still there, marked as a saved copy.", async ({
    demo,
    recipe,
  }) => {
    await recipe.network.setOffline(true);
    await recipe.reload();
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await expect(demo.getByText('Saved copy from')).toBeVisible();
  });

  test('Offline, Bruno has no saved copy, and his card loads by itself when the connection returns.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.setOffline(true);
    await demo.getByLabel('Colleague').selectOption('Bruno');
    await expect(demo.getByText('No saved copy')).toBeVisible();
    await recipe.network.setOffline(false);
    await expect(demo.getByRole('heading')).toHaveText('Bruno Costa');
  });

  test('When the server fails, the saved copy shows with a button to try again.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.failNext();
    await recipe.reload();
    await expect(demo.getByRole('alert')).toBeVisible();
    await expect(demo.getByText('Saved copy from')).toBeVisible();
    await demo.getByRole('button', { name: 'Try again' }).click();
    await expect(demo.getByText('Up to date')).toBeVisible();
  });
});

describeRecipe('copy-under-the-wrong-key', () => {
  test("Choosing Bruno while offline saves Amara's record as Bruno's copy.", async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByText('/api/users/1 holds Amara Okafor')).toBeVisible();
    await recipe.network.setOffline(true);
    await demo.getByLabel('Colleague').selectOption('Bruno');
    await expect(demo.getByText('/api/users/2 holds Amara Okafor')).toBeVisible();
  });
});
