import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('watched-station-search', () => {
  const mount = [/mount took \d+\.\d ms/, /stations mount: 4 matching/];
  const timing = /update took \d+\.\d ms/;

  test('Typing "br" logs how long the search took, and that it now has two matches.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Station').fill('br');
    await expect(await recipe.logs()).toHaveText([...mount, timing, /change: 2 matching/]);
  });

  test('Ticking the box logs another timing, but no change.', async ({ demo, recipe }) => {
    await demo.getByRole('checkbox').check();
    await expect(await recipe.logs()).toHaveText([...mount, timing]);
  });
});

describeRecipe('debounce-any-hook', () => {
  test('Typing "lon" quickly sends one request, and finds London.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Fly to').pressSequentially('lon');
    await recipe.advance(300);
    await expect(await recipe.network.rows('/api/search')).toHaveText([/q=lon/]);
    await recipe.advance(300);
    await expect(demo.getByRole('listitem')).toHaveText(['London']);
  });
});
