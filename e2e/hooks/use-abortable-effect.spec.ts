import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('username-availability', () => {
  test('Typing "amara" reports that the name is taken.', async ({ demo }) => {
    await demo.getByLabel('Username').fill('amara');
    await expect(demo.getByRole('status')).toHaveText('amara is taken.');
  });

  test('Typing on before the answer arrives aborts the earlier check, and shows no error.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Username').fill('amar');
    await demo.getByLabel('Username').fill('amara');
    await expect(await recipe.network.rows('/api/usernames')).toContainText([/aborted/, /pending/]);
    await expect(demo.getByRole('status')).toHaveText('Checking…');
    await recipe.advance(300);
    await expect(demo.getByRole('status')).toHaveText('amara is taken.');
  });
});
