import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('injected-label-style', () => {
  test("The child measures the width that its parent's rule has just set.", async ({ demo }) => {
    await expect(demo.getByRole('status')).toHaveText('Measured 140 px');
    await demo.getByLabel('Wide label').check();
    await expect(demo.getByRole('status')).toHaveText('Measured 240 px');
  });

  test('With useLayoutEffect in its place, the child measures too early and gets the wrong width.', async ({
    demo,
    recipe,
  }) => {
    const source = await recipe.source('/useCss.ts');
    await recipe.edit('/useCss.ts', source.replaceAll('useInsertionEffect', 'useLayoutEffect'));
    await expect(demo.getByRole('article')).toHaveCSS('width', '140px');
    await expect(demo.getByRole('status')).toHaveText(/^Measured (?!140 )\d+ px$/);
  });
});

describeRecipe('three-effects-in-order', () => {
  test('Insertion effects run first, then layout effects, then ordinary ones, with the child ahead of the parent each time.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Mount' }).click();
    await expect(await recipe.logs()).toHaveText([
      /insertion: child$/,
      /insertion: parent$/,
      /layout: child$/,
      /layout: parent$/,
      /effect: child$/,
      /effect: parent$/,
    ]);
  });
});
