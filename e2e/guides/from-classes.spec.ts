import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('board-class-and-hook', () => {
  test('Choosing York makes each board leave Leeds and then follow York.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Station').selectOption('York');
    const logs = await recipe.logs();
    for (const who of ['class', 'hook']) {
      await expect(logs.filter({ hasText: who })).toHaveText([
        `${who} follows Leeds`,
        `${who} leaves Leeds`,
        `${who} follows York`,
      ]);
    }
    await expect(demo.getByText('09:20 to Durham')).toHaveCount(2);
  });

  test('Hiding the boards makes each one leave its station.', async ({ demo, recipe }) => {
    await demo.getByRole('button', { name: 'Hide the boards' }).click();
    const logs = await recipe.logs();
    await expect(logs.filter({ hasText: 'leaves' })).toHaveText([
      'class leaves Leeds',
      'hook leaves Leeds',
    ]);
  });
});

describeRecipe('late-drink-order', () => {
  test('Ordering tea from both and then choosing coffee gets you coffee from the class and tea from the function.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Order from the class' }).click();
    await demo.getByRole('button', { name: 'Order from the function' }).click();
    await demo.getByLabel('Drink').selectOption('coffee');
    await recipe.advance(2000);
    await expect(demo.getByRole('listitem')).toHaveText([
      'The class brings coffee',
      'The function brings tea',
    ]);
  });
});

describeRecipe('merged-or-replaced-booking', () => {
  test("Choosing a seat in both keeps the class's meal and loses the function's.", async ({
    demo,
  }) => {
    await demo.getByLabel('Class').getByRole('button').click();
    await demo.getByLabel('Function').getByRole('button').click();
    await expect(demo.getByRole('paragraph')).toHaveText([
      'Class: 14A, vegetarian',
      'Function: 14A, no meal',
    ]);
  });

  test("Changing the update to { ...booking, seat: '14A' } keeps the function's meal too.", async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/App.tsx', 'setBooking({', 'setBooking({ ...booking,');
    await demo.getByLabel('Function').getByRole('button').click();
    await expect(demo.getByLabel('Function')).toContainText('14A, vegetarian');
  });
});
