import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('autosave-meeting-notes', () => {
  test.beforeEach(({ recipe }) => recipe.freezeTime());

  test('Typing a word and pausing for a second saves one version.', async ({ demo, recipe }) => {
    await demo.getByLabel('Meeting notes').pressSequentially('Budget');
    await recipe.advance(999);
    await expect(demo.getByRole('status')).toHaveText('Version 0, with unsaved changes');
    await recipe.advance(1);
    await expect(demo.getByRole('status')).toHaveText('Version 1');
  });

  test('Typing without a pause still saves after three seconds.', async ({ demo, recipe }) => {
    for (const letter of 'plan') {
      await expect(demo.getByRole('status')).toContainText('Version 0');
      await demo.getByRole('textbox').press(letter);
      await recipe.advance(750);
    }
    await expect(demo.getByRole('status')).toHaveText('Version 1');
  });

  test('"Save now" saves the waiting edit and "Discard" drops it; neither leaves a save for later.', async ({
    demo,
    recipe,
  }) => {
    const notes = demo.getByRole('textbox');
    await notes.fill('Keep this');
    await demo.getByRole('button', { name: 'Save now' }).click();
    await expect(demo.getByRole('status')).toHaveText('Version 1');
    await recipe.advance(5000);
    await notes.fill('Not this');
    await demo.getByRole('button', { name: 'Discard' }).click();
    await recipe.advance(5000);
    await expect(notes).toHaveValue('Keep this');
    await expect(demo.getByRole('status')).toHaveText('Version 1');
  });
});

describeRecipe('save-on-close', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Playlist name').fill('Night drive');
    await recipe.advance(1999);
    await expect(demo.getByRole('heading')).toHaveText('Road trip');
  });

  test('The heading takes the new name two seconds after you stop typing.', async ({
    demo,
    recipe,
  }) => {
    await recipe.advance(1);
    await expect(demo.getByRole('heading')).toHaveText('Night drive');
  });

  test('Pressing "Close" before then saves the name at once.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Close' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Night drive');
  });
});
