import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('tip-pads-render-count', () => {
  test('Typing three letters renders the plain keypad three more times, and the cached one not at all.', async ({
    demo,
  }) => {
    await demo.getByLabel('Message').pressSequentially('Ta!');
    await expect(demo.getByLabel('Renders')).toHaveText(['4', '1']);
  });

  test('Adding €2 twice from the cached keypad gives €4, and still does not render it.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: '+ €2' }).last().click({ clickCount: 2 });
    await expect(demo.getByRole('heading')).toHaveText('Tip: €4');
    await expect(demo.getByLabel('Renders')).toHaveText(['3', '1']);
  });
});

describeRecipe('register-one-row-renders', () => {
  test('Ticking Bruno renders his row and neither of the others.', async ({ demo }) => {
    await demo.getByRole('checkbox', { name: 'Bruno' }).check();
    await expect(demo.getByText('1 of 3 present')).toBeVisible();
    await expect(demo.getByLabel('Renders')).toHaveText(['1', '2', '1']);
  });
});
