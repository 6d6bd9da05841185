import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('table-tennis-umpire', () => {
  test('At 10–9, a point for Elin wins the game and resets both scores.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Point for Elin' }).click();
    await expect(demo.getByLabel('Points')).toHaveText('0–0');
    await expect(demo.getByLabel('Games')).toHaveText('1–0');
  });

  test('From 10–10, one more point is not enough to win.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Point for Farid' }).click();
    await demo.getByRole('button', { name: 'Point for Elin' }).click();
    await expect(demo.getByLabel('Points')).toHaveText('11–10');
    await expect(demo.getByLabel('Games')).toHaveText('0–0');
  });
});

describeRecipe('flashcard-round', () => {
  test('"Again later" moves the card to the back of the pile and hides the next answer.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Turn over' }).click();
    await expect(demo.getByText('dog', { exact: true })).toBeVisible();
    await demo.getByRole('button', { name: 'Again later' }).click();
    await expect(demo.getByRole('heading')).toHaveText('le chat');
    await expect(demo.getByText('3 left')).toBeVisible();
    await expect(demo.getByRole('button', { name: 'Turn over' })).toBeVisible();
  });

  test('"Start again" rebuilds the full pile.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Turn over' }).click();
    await demo.getByRole('button', { name: 'Knew it' }).click();
    await expect(demo.getByText('2 left')).toBeVisible();
    await demo.getByRole('button', { name: 'Start again' }).click();
    await expect(demo.getByText('3 left')).toBeVisible();
    await expect(demo.getByRole('heading')).toHaveText('le chien');
  });
});
