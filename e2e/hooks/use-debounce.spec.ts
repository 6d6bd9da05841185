import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('debounced-city-search', () => {
  test('Typing five letters quickly sends one request.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    for (const letter of 'londo') {
      await demo.getByLabel('City').press(letter);
      await recipe.advance(150);
    }
    await recipe.advance(250);
    await expect(await recipe.network.rows('q=londo')).toHaveCount(1);
    await recipe.advance(300);
    await expect(demo.getByRole('listitem')).toContainText(['London']);
    await expect(await recipe.network.rows('/api/search')).toHaveCount(1);
  });

  test('Adding a letter and deleting it before the pause sends no new request.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    const city = demo.getByLabel('City');
    await city.fill('lo');
    await recipe.advance(400);
    await expect(await recipe.network.rows('/api/search')).toHaveCount(1);
    await city.fill('lon');
    await recipe.advance(399);
    await city.fill('lo');
    await recipe.advance(2000);
    await expect(demo.getByRole('status')).toHaveText('3 found');
    await expect(await recipe.network.rows('/api/search')).toHaveCount(1);
  });
});

describeRecipe('postcode-hint-after-pause', () => {
  test('The error appears only after you stop typing for 800 ms.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    for (const digit of '75') {
      await demo.getByLabel('Postcode').press(digit);
      await recipe.advance(799);
    }
    await expect(demo.getByRole('alert')).toBeHidden();
    await recipe.advance(1);
    await expect(demo.getByRole('alert')).toHaveText('A postcode has five digits.');
  });

  test('Typing the fifth digit removes the error at once.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Postcode').fill('7500');
    await recipe.advance(800);
    await expect(demo.getByRole('alert')).toBeVisible();
    await demo.getByLabel('Postcode').press('1');
    await expect(demo.getByRole('alert')).toBeHidden();
  });
});
