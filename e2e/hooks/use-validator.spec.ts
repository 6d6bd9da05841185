import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('username-check', () => {
  test('A name that breaks an instant rule gets its message without a request.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Username').fill('ada!');
    await expect(demo.getByRole('status')).toHaveText('Use only a to z.');
    await demo.getByLabel('Username').fill('admin');
    await expect(demo.getByRole('status')).toHaveText('That name is taken.');
    await expect(await recipe.network.rows()).toHaveText([/usernames\/admin/]);
  });

  test("Typing on from a taken name aborts its check, and only the new name's answer shows.", async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Username').fill('amara');
    await demo.getByLabel('Username').fill('amaranth');
    await expect(demo.getByRole('status')).toHaveText('Checking…');
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('amaranth is free.');
    await expect(await recipe.network.rows()).toHaveText([/aborted/, /200/]);
  });

  test('If the request fails, the name is not called free.', async ({ demo, recipe }) => {
    await recipe.network.failNext();
    await demo.getByLabel('Username').fill('amaranth');
    await expect(demo.getByRole('status')).toHaveText('We could not check that name.');
  });
});
