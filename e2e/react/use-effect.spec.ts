import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('tea-steeping-timer', () => {
  test('After Start, the timer counts one second at a time.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Start' }).click();
    await recipe.advance(3000);
    await expect(demo.getByRole('timer')).toHaveText('3 s');
    await expect(await recipe.logs()).toHaveText([/Interval started$/]);
  });

  test('Pause runs the cleanup, and the count stands still.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Start' }).click();
    await recipe.advance(2000);
    await demo.getByRole('button', { name: 'Pause' }).click();
    await recipe.advance(5000);
    await expect(demo.getByRole('timer')).toHaveText('2 s');
    await expect(await recipe.logs()).toContainText(['Interval started', 'Interval cleared']);
  });
});

describeRecipe('three-dependency-lists', () => {
  test('Adding a lid runs only the effect with no list.', async ({ demo, recipe }) => {
    await demo.getByLabel('With a lid').check();
    await expect(await recipe.logs()).toContainText([
      'no list',
      '[]: mounted',
      '[size]: set up Small',
      'no list: Small, lid true',
    ]);
    await expect(await recipe.logs()).toHaveCount(4);
  });

  test('Changing the size cleans up with the old size before setting up with the new one.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Size').selectOption('Large');
    await expect(await recipe.logs()).toContainText([
      '[size]: clean up Small',
      '[size]: set up Large',
    ]);
  });
});

describeRecipe('arrow-key-slides', () => {
  test('Under StrictMode the effect sets up, cleans up and sets up again, and one key press still moves one slide.', async ({
    demo,
    recipe,
  }) => {
    await expect(await recipe.logs()).toContainText([
      'Listening',
      'Stopped listening',
      'Listening',
    ]);
    await demo.getByLabel('Arrow keys').press('ArrowRight');
    await expect(demo.getByRole('heading')).toHaveText('Slide 2 of 9');
  });

  test('With "Arrow keys" unticked, the keys do nothing.', async ({ demo }) => {
    await demo.getByLabel('Arrow keys').uncheck();
    await demo.getByLabel('Arrow keys').press('ArrowRight');
    await expect(demo.getByRole('heading')).toHaveText('Slide 1 of 9');
  });
});

describeRecipe('colleague-by-effect', () => {
  test('Choosing someone else while a request is pending aborts it and shows only the new choice.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Colleague').selectOption('3');
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('Chen Wei');
    await expect(await recipe.network.rows('/api/users/1')).toContainText('aborted');
  });

  test('When the server fails, the error appears instead of the last colleague.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await recipe.network.failNext();
    await demo.getByLabel('Colleague').selectOption('2');
    await expect(demo.getByRole('alert')).toContainText('500');
    await expect(demo.getByRole('heading')).toHaveCount(0);
  });
});

describeRecipe('herb-order-no-effect', () => {
  test('Typing "mi" narrows the list to mint.', async ({ demo }) => {
    await demo.getByLabel('Find a herb').fill('mi');
    await expect(demo.getByRole('listitem')).toHaveText(['Order mint']);
  });

  test('Ordering the same herb twice places two orders.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Order basil' }).click({ clickCount: 2 });
    await expect(demo.getByRole('status')).toHaveText('Ordered: basil, basil');
  });
});
