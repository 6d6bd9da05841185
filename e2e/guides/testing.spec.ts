import { describeRecipe, expect, test } from '../support/claims';
import { TestsDriver } from '../support/tests-driver';

/** Runs the tests as they are, and again after an edit to the hook. */
async function passThenFail(recipe, count, [path, from, to], failures) {
  const tests = new TestsDriver(recipe);
  await tests.run();
  await expect(tests.summary, await tests.panel.innerText()).toHaveText(`${count} passed`);

  await recipe.replace(path, from, to);
  await tests.run();
  await expect(tests.summary).toHaveText(
    `${failures.length} failed, ${count - failures.length} passed`,
  );
  await expect(tests.rows('failed')).toContainText(failures);
}

describeRecipe('test-a-quantity', () => {
  test('All three tests pass. Changing (n) => n + 1 to quantity + 1 in the hook fails "counts two presses in one event".', async ({
    recipe,
  }) => {
    const edit = ['/useQuantity.ts', '(n) => n + 1', 'quantity + 1'];
    await passThenFail(recipe, 3, edit, ['counts two presses in one event']);
  });
});

describeRecipe('test-a-shortcut', () => {
  test('All three tests pass. Deleting the effect\'s return line fails "stops at unmount" and "fires once in StrictMode".', async ({
    recipe,
  }) => {
    const edit = [
      '/useShortcut.ts',
      "return () => window.removeEventListener('keydown', listener);",
      '',
    ];
    await passThenFail(recipe, 3, edit, ['stops at unmount', 'fires once in StrictMode']);
  });
});

describeRecipe('test-a-price', () => {
  test('All four tests pass. Changing 1 - discount to 1 in the hook fails only "combines both providers".', async ({
    recipe,
  }) => {
    await passThenFail(
      recipe,
      4,
      ['/usePrice.ts', '1 - discount', '1'],
      ['combines both providers'],
    );
  });
});

describeRecipe('test-a-notice', () => {
  test('All three tests pass. Deleting the clearTimeout line fails "gives a second notice its full time" and "leaves no timer behind".', async ({
    recipe,
  }) => {
    const edit = ['/useNotice.ts', 'return () => clearTimeout(timer);', ''];
    await passThenFail(recipe, 3, edit, [
      'gives a second notice its full time',
      'leaves no timer behind',
    ]);
  });
});

describeRecipe('test-a-request', () => {
  test('All three tests pass. Changing current = false to current = true in the hook fails only "ignores an older response".', async ({
    recipe,
  }) => {
    const edit = ['/useUserName.ts', 'current = false', 'current = true'];
    await passThenFail(recipe, 3, edit, ['ignores an older response']);
  });
});

describeRecipe('test-a-ranking', () => {
  test('All three tests pass. Changing the memo\'s dependencies to [] fails only "ranks again when the scores change".', async ({
    recipe,
  }) => {
    await passThenFail(
      recipe,
      3,
      ['/useRanking.ts', '[scores]', '[]'],
      ['ranks again when the scores change'],
    );
  });
});

describeRecipe('test-a-forecast', () => {
  test('Both tests pass. Calling setForecast without startTransition fails only "keeps the old forecast while the next loads".', async ({
    recipe,
  }) => {
    const edit = [
      '/useForecast.ts',
      'startTransition(() => setForecast(next))',
      'setForecast(next)',
    ];
    await passThenFail(recipe, 2, edit, ['keeps the old forecast while the next loads']);
  });
});
