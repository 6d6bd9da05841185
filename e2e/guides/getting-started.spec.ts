import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('first-like-button', () => {
  test('Each press of the button adds one like.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Likes: 0' }).click();
    await demo.getByRole('button', { name: 'Likes: 1' }).click();
    await expect(demo.getByRole('button')).toHaveText('Likes: 2');
  });

  test('Changing useState(0) to useState(10) in the editor restarts the count at 10.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button').click();
    await recipe.replace('/App.tsx', 'useState(0)', 'useState(10)');
    await expect(demo.getByRole('button')).toHaveText('Likes: 10');
  });
});

describeRecipe('city-finder', () => {
  test('Typing "par" lists Paris, but only once the typing has paused.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(2000);
    await demo.getByLabel('Where to?').clear();
    for (const letter of 'par') {
      await demo.getByLabel('Where to?').press(letter);
      await recipe.advance(250);
      await expect(demo.getByRole('listitem')).toHaveText([/Lodz/, /London/, /Los Angeles/]);
    }
    await recipe.advance(50);
    await expect(demo.getByRole('status')).toHaveText('Searching…');
    await recipe.advance(2000);
    await expect(demo.getByRole('listitem')).toHaveText(['Paris France']);
  });

  test('The text is still there after you reload the preview.', async ({ demo, recipe }) => {
    await demo.getByLabel('Where to?').fill('Kyo');
    await expect(demo.getByRole('listitem')).toHaveText(['Kyoto Japan']);
    await recipe.reload();
    await expect(demo.getByLabel('Where to?')).toHaveValue('Kyo');
  });
});
