import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('parcel-steps', () => {
  test("A city that the courier doesn't serve keeps you on the first step.", async ({ demo }) => {
    await demo.getByLabel('City').fill('Atlantis');
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('alert')).toHaveText('We don\'t deliver to "Atlantis".');
    await expect(demo.getByRole('heading')).toHaveText('Address (1 of 2)');
  });

  test('While the gift note is empty, Next stays on the Note step.', async ({ demo }) => {
    const next = demo.getByRole('button', { name: 'Next' });
    await demo.getByRole('checkbox').check();
    await next.click();
    await demo.getByLabel('Your note').clear();
    await next.click();
    await expect(demo.getByRole('heading')).toHaveText('Note (2 of 3)');
    await demo.getByLabel('Your note').fill('Enjoy!');
    await next.click();
    await expect(demo.getByRole('heading')).toHaveText('Review (3 of 3)');
  });

  test('Pressing Next twice during the check moves on by one step.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('checkbox').check();
    await demo.getByRole('button', { name: 'Next' }).click();
    await demo.getByRole('button', { name: 'Checking…' }).click();
    await recipe.advance(1000);
    await expect(demo.getByRole('heading')).toHaveText('Note (2 of 3)');
    await expect(await recipe.network.rows('/api/search')).toHaveCount(1);
  });

  test('Ticking "This is a gift" on Review adds a step without moving you.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('heading')).toHaveText('Review (2 of 2)');
    await demo.getByRole('checkbox').check();
    await expect(demo.getByRole('heading')).toHaveText('Review (3 of 3)');
  });
});
