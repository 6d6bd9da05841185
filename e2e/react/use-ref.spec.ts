import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('focus-and-scroll-thread', () => {
  test('Pressing Reply moves the focus to the field.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Reply', exact: true }).click();
    await expect(demo.getByLabel('Your reply')).toBeFocused();
  });

  test('"Jump to latest" scrolls the last comment into view.', async ({ demo }) => {
    await expect(demo.getByText('Comment 20')).not.toBeInViewport();
    await demo.getByRole('button', { name: 'Jump to latest' }).click();
    await expect(demo.getByText('Comment 20')).toBeInViewport();
  });
});

describeRecipe('undo-send-window', () => {
  test('Left alone, the invoice is sent after three seconds.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Send' }).click();
    await recipe.advance(3000);
    await expect(demo.getByRole('status')).toHaveText('Sent');
  });

  test('Pressing Undo in time cancels the send.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Send' }).click();
    await recipe.advance(2000);
    await demo.getByRole('button', { name: 'Undo' }).click();
    await recipe.advance(5000);
    await expect(demo.getByRole('status')).toHaveText('Draft');
  });
});

describeRecipe('late-bid-ref', () => {
  test('After raising the bid during the wait, the callback sees €10 in state and €15 in the ref.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Bid in 3 s' }).click();
    await demo.getByRole('button', { name: 'Raise by €5' }).click();
    await recipe.advance(3000);
    await expect(demo.getByRole('status')).toHaveText('State said €10. The ref said €15.');
  });
});
