import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('log-in-and-expire', () => {
  async function submit(demo, password = 'hooks123') {
    await demo.getByLabel('Password').fill(password);
    await demo.getByRole('button', { name: /Log in|Sign up/ }).click();
  }

  test("A wrong password shows the server's message, and the right one puts Amara in the header and the page.", async ({
    demo,
  }) => {
    await submit(demo, 'guess');
    await expect(demo.getByRole('alert')).toHaveText('Wrong email or password.');
    await submit(demo);
    await expect(demo.getByRole('banner')).toContainText('Amara Okafor');
    await expect(demo.getByRole('article')).toContainText('amara@example.com');
  });

  test('Signing up with a taken email is refused, and a new email logs you in.', async ({
    demo,
  }) => {
    await demo.getByLabel('I am new here').check();
    await demo.getByLabel('Name').fill('Zoe');
    await submit(demo);
    await expect(demo.getByRole('alert')).toHaveText('That email is already registered.');
    await demo.getByLabel('Email').fill('zoe@example.com');
    await submit(demo);
    await expect(demo.getByRole('banner')).toContainText('Zoe');
  });

  test('After 20 seconds, the form returns and says that the session has expired.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await submit(demo);
    await recipe.advance(19_500);
    await expect(demo.getByRole('banner')).toContainText('Amara Okafor');
    await recipe.advance(1000);
    await expect(demo.getByRole('status')).toContainText('expired');
    await expect(demo.getByRole('banner')).toContainText('Guest');
  });

  test('Logging out clears the header at once, before the server answers.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await submit(demo);
    await recipe.advance(1000);
    await demo.getByRole('button', { name: 'Log out' }).click();
    await expect(demo.getByRole('banner')).toContainText('Guest');
    await recipe.advance(200);
    await expect(await recipe.network.rows('/api/logout')).toContainText('pending');
    await recipe.advance(25_000);
    await expect(demo.getByText('expired')).toBeHidden();
  });
});
