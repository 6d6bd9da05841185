import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('cloakroom-store', () => {
  test('Checking in a coat updates both components.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Check in a coat' }).click({ clickCount: 3 });
    await expect(demo.getByLabel('Coats')).toHaveText('3');
    await expect(demo.getByRole('heading')).toHaveText('Cloakroom full');
  });

  test('The sign renders only when its own snapshot changes, at the third coat.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Check in a coat' }).click({ clickCount: 3 });
    await expect(await recipe.logs()).toHaveText([/Sign: open$/, /Sign: full$/]);
  });
});

describeRecipe('hydrate-window-width', () => {
  test('Before hydrating, the HTML shows the server snapshot whatever the width.', async ({
    demo,
    recipe,
  }) => {
    await recipe.setWidth(300);
    await expect(demo.getByRole('status')).toHaveText('Width unknown');
  });

  test('Hydrating switches to the real width with no mismatch, and follows it from then on.', async ({
    demo,
    recipe,
  }) => {
    await recipe.setWidth(300);
    await demo.getByRole('button', { name: 'Hydrate' }).click();
    await expect(demo.getByRole('status')).toHaveText('300 px wide');
    await recipe.setWidth(280);
    await expect(demo.getByRole('status')).toHaveText('280 px wide');
  });
});
