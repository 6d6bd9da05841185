import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('busy-typing-test', () => {
  test("Typing five letters logs five more renders, though the count isn't shown until you press Finish.", async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('textbox').pressSequentially('neces');
    await expect(await recipe.logs()).toHaveCount(6);
    await expect(demo.getByRole('status')).toBeEmpty();
    await demo.getByRole('button', { name: 'Finish' }).click();
    await expect(demo.getByRole('status')).toHaveText('That took 5 keystrokes.');
  });
});
