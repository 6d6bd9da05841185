import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('type-specimen-deferred', () => {
  test('After a key press the old samples stay, marked as busy, and then catch up.', async ({
    demo,
  }) => {
    await demo.getByLabel('Sample text').focus();
    const meanwhile = await demo.getByLabel('Sample text').evaluate(async (input) => {
      input.select();
      document.execCommand('insertText', false, 'Q');
      await Promise.resolve();
      return [input.value, document.querySelector('[aria-busy=true] li')?.textContent];
    });
    expect(meanwhile).toEqual(['Q', 'Quartz']);
    await expect(demo.getByRole('listitem').first()).toHaveText('Q');
    await expect(demo.locator('[aria-busy=true]')).toHaveCount(0);
  });
});

describeRecipe('deferred-against-debounced', () => {
  test('The deferred text catches up with no time passing, while the debounced text waits 600 ms.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('City').pressSequentially('Oslo');
    await expect(demo.getByLabel('Deferred')).toHaveText('Oslo');
    await recipe.advance(599);
    await expect(demo.getByLabel('Debounced')).toBeEmpty();
    await recipe.advance(1);
    await expect(demo.getByLabel('Debounced')).toHaveText('Oslo');
  });

  test('An effect on the deferred text can run for every letter, and one on the debounced text runs once.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('City').fill('R');
    await expect(demo.getByLabel('Deferred')).toHaveText('R');
    await demo.getByLabel('City').fill('Ri');
    await expect(demo.getByLabel('Deferred')).toHaveText('Ri');
    await recipe.advance(600);
    await expect(await recipe.logs()).toHaveText([
      /deferred: R$/,
      /deferred: Ri$/,
      /debounced: Ri$/,
    ]);
  });
});
