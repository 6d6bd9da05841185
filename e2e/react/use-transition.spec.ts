import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('slow-archive-tab', () => {
  test('Pressing Archive shows "Opening…" beside the old tab until the archive is ready.', async ({
    demo,
  }) => {
    const meanwhile = await demo
      .getByRole('button', { name: 'Archive' })
      .evaluate(async (button) => {
        button.click();
        await Promise.resolve();
        return document.body.innerText;
      });
    expect(meanwhile).toContain('Opening…');
    expect(meanwhile).toContain('A weekly letter');
    await expect(demo.getByRole('listitem')).toHaveCount(200);
    await expect(demo.getByRole('status')).toBeEmpty();
  });

  test('Pressing Contact while the archive is opening goes there without ever showing the archive.', async ({
    demo,
  }) => {
    const shown = await demo.getByRole('button', { name: 'Archive' }).evaluate(
      (archive) =>
        new Promise((resolve) => {
          new MutationObserver(() => {
            if (document.querySelector('li')) resolve('archive');
            else if (document.body.innerText.includes('Write to')) resolve('contact');
            else archive.nextElementSibling.click();
          }).observe(document.body, { childList: true, subtree: true, characterData: true });
          archive.click();
        }),
    );
    expect(shown).toBe('contact');
  });

  test('Without the transition, nothing is shown until the whole archive has rendered.', async ({
    demo,
  }) => {
    await demo.getByLabel('Use a transition').uncheck();
    const next = await demo.getByRole('button', { name: 'Archive' }).evaluate(async (button) => {
      button.click();
      await Promise.resolve();
      return document.querySelectorAll('li').length;
    });
    expect(next).toBe(200);
  });
});

describeRecipe('move-office-action', () => {
  test('The button is disabled until the server answers, and then the new city appears.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Move to Oslo' }).click();
    await expect(demo.getByRole('button', { name: 'Saving…' })).toBeDisabled();
    await recipe.advance(300);
    await expect(demo.getByText('Office: Oslo')).toBeVisible();
    await expect(demo.getByRole('button', { name: 'Move to Lagos' })).toBeEnabled();
  });

  test('If the request fails, the city stays and an error appears.', async ({ demo, recipe }) => {
    await recipe.network.failNext();
    await demo.getByRole('button', { name: 'Move to Oslo' }).click();
    await expect(demo.getByRole('alert')).toContainText('not saved');
    await expect(demo.getByText('Office: Lagos')).toBeVisible();
  });
});
