import { describeRecipe, expect, test } from '../support/claims';
import { TestsDriver } from '../support/tests-driver';

describeRecipe('unnamed-counter-hook', () => {
  test('The headline counts its characters, but Run tests reports useState in a function that is neither a component nor a hook.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('Headline').fill('Red bike');
    await expect(demo.getByText('22 left')).toBeVisible();
    const tests = new TestsDriver(recipe);
    await tests.run();
    await expect(tests.panel).toContainText(
      'that is neither a React function component nor a custom React Hook function.',
    );
  });
});
