import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('confirm-written-twice', () => {
  test('Discard asks "Sure?", and a second press discards the draft.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Discard' }).click();
    await demo.getByRole('button', { name: 'Sure?' }).click();
    await expect(demo.getByText('Draft discarded.')).toBeVisible();
  });
});

describeRecipe('confirm-as-a-hook', () => {
  test('Pressing Discard once leaves "Empty the bin" as it was.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Discard' }).click();
    await expect(demo.getByRole('button')).toHaveText(['Sure?', 'Empty the bin']);
  });

  test('Pressed a second apart, the two buttons stand down a second apart.', async ({
    demo,
    recipe,
  }) => {
    const buttons = demo.getByRole('button');
    await recipe.freezeTime();
    await buttons.first().click();
    await recipe.advance(1000);
    await buttons.last().click();
    await expect(buttons).toHaveText(['Sure?', 'Delete for good?']);
    await recipe.advance(2000);
    await expect(buttons).toHaveText(['Discard', 'Delete for good?']);
    await recipe.advance(1000);
    await expect(buttons).toHaveText(['Discard', 'Empty the bin']);
  });
});

describeRecipe('shortlist-two-callers', () => {
  test('Where the count and the list each call the hook, ticking a walk leaves the count at 0.', async ({
    demo,
  }) => {
    const card = demo.getByRole('group', { name: 'Called twice' });
    await card.getByLabel('Old canal').check();
    await expect(card.getByRole('status')).toHaveText('0 shortlisted');
  });

  test('Where their parent calls it once, ticking a walk makes the count 1.', async ({ demo }) => {
    const card = demo.getByRole('group', { name: 'Called once' });
    await card.getByLabel('Old canal').check();
    await expect(card.getByRole('status')).toHaveText('1 shortlisted');
  });
});
