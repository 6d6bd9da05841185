import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('flat-search-filters', () => {
  test('Changing one filter keeps the others, and "Clear filters" restores all three.', async ({
    demo,
  }) => {
    await demo.getByLabel('Town').fill('York');
    await demo.getByLabel('Highest rent').selectOption('£800');
    await demo.getByLabel('Pets allowed').check();
    await expect(demo.getByRole('status')).toHaveText('Flats in York up to £800, with pets');
    await demo.getByRole('button', { name: 'Clear filters' }).click();
    await expect(demo.getByRole('status')).toHaveText('Flats anywhere up to £1200');
  });

  test('Ticking "Pets allowed" while "Near me" is still looking is not undone when the town arrives.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Near me' }).click();
    await demo.getByLabel('Pets allowed').check();
    await expect(demo.getByRole('status')).toHaveText('Flats anywhere up to £1200, with pets');
    await recipe.advance(1000);
    await expect(demo.getByRole('status')).toHaveText('Flats in Leeds up to £1200, with pets');
  });
});
