import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('split-context-store', () => {
  const press = (demo, name) => demo.getByRole('button', { name, exact: true }).click();

  test('"Sign out" forgets the user and replaces their notifications with a goodbye.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await press(demo, 'Sign in');
    await expect(demo.getByRole('heading')).toHaveText("Amara's notes");
    await press(demo, 'Sign out');
    await expect(demo.getByRole('heading')).toHaveText('Guest notes');
    await expect(demo.getByRole('listitem')).toHaveText([/Signed out/]);
  });

  test('Each notification leaves four seconds after it came, whatever arrives in between.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await press(demo, 'Sign in');
    await recipe.advance(3000);
    await press(demo, 'Save');
    await expect(demo.getByRole('listitem')).toHaveText([/Hello/, /Saved/]);
    await recipe.advance(1000);
    await expect(demo.getByRole('listitem')).toHaveText([/Saved/]);
    await recipe.advance(3000);
    await expect(demo.getByRole('listitem')).toHaveCount(0);
  });

  test('"Switch theme" renders Account again, but not Toolbar.', async ({ demo, recipe }) => {
    await press(demo, 'Switch theme');
    await expect(demo.getByRole('article')).toHaveCSS('background-color', 'rgb(28, 36, 48)');
    await expect(await recipe.logs()).toHaveText([/Account/, /Toolbar/, /Account/]);
  });
});
