import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('layered-shift-notes', () => {
  test('The note is still there after you reload the preview.', async ({ demo, recipe }) => {
    await demo.getByRole('textbox').fill('Order more linen');
    await recipe.reload();
    await expect(demo.getByRole('textbox')).toHaveValue('Order more linen');
  });

  test('Each ward keeps a note of its own.', async ({ demo }) => {
    await demo.getByRole('textbox').fill('Order more linen');
    await demo.getByRole('combobox').selectOption('Cedar');
    await expect(demo.getByRole('textbox')).toHaveValue('');
    await demo.getByRole('combobox').selectOption('Birch');
    await expect(demo.getByRole('textbox')).toHaveValue('Order more linen');
  });
});

describeRecipe('acyclic-bird-search', () => {
  test('Typing "r" on page 2 goes to page 1 of the matches in a single render.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByText('Page 2 of 3')).toBeVisible();
    await demo.getByLabel('Find a bird').press('r');
    await expect(demo.getByRole('listitem')).toHaveText(['Bittern', 'Curlew', 'Dipper']);
    await expect((await recipe.logs()).filter({ hasText: '"r"' })).toHaveText(['"r", page 1']);
  });
});

describeRecipe('black-box-inbox', () => {
  async function startOffline(demo, recipe) {
    await recipe.network.setOffline(true);
    await recipe.reload();
    await expect(demo.getByRole('alert')).toContainText('could not load');
  }

  test('After you switch Offline on and reload the preview, the sealed panel says "Nothing to do", and the open one shows the error.', async ({
    demo,
    recipe,
  }) => {
    await startOffline(demo, recipe);
    await expect(demo.getByLabel('Sealed')).toHaveText('Sealed: Nothing to do');
  });

  test('After you switch Offline off, "Try again" loads the open panel. The sealed one stays wrong.', async ({
    demo,
    recipe,
  }) => {
    await startOffline(demo, recipe);
    await recipe.network.setOffline(false);
    await demo.getByRole('button', { name: 'Try again' }).click();
    await expect(demo.getByLabel('Open')).toHaveText('Open: 3 tasks');
    await expect(demo.getByLabel('Sealed')).toHaveText('Sealed: Nothing to do');
  });
});
