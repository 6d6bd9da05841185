import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('steady-word-count', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('textbox').fill('How');
  });

  test('The first word is counted at once.', async ({ demo }) => {
    await expect(demo.getByRole('status')).toHaveText('1 of 50 words');
  });

  test('While you keep typing, the count moves every two seconds.', async ({ demo, recipe }) => {
    for (const count of [1, 1, 3, 3, 5]) {
      await expect(demo.getByRole('status')).toHaveText(`${count} of 50 words`);
      await demo.getByRole('textbox').pressSequentially(' x');
      await recipe.advance(1000);
    }
  });

  test('Words typed just before you stop are still counted.', async ({ demo, recipe }) => {
    await recipe.advance(1999);
    await demo.getByRole('textbox').fill('How hooks compose');
    await expect(demo.getByRole('status')).toHaveText('1 of 50 words');
    await recipe.advance(1);
    await expect(demo.getByRole('status')).toHaveText('3 of 50 words');
  });
});
