import { describeRecipe, expect, test } from '../support/claims';

// By keyboard, because a pointer that rests over the frame can count as activity.
const signIn = (demo) => demo.getByRole('button', { name: 'Sign in' }).press('Enter');

describeRecipe('kiosk-idle-draft', () => {
  test('The loans are hidden after three seconds, and a key press in the preview brings them back.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(3000);
    await expect(demo.getByText('Hidden.')).toBeVisible();
    await demo.locator('body').dispatchEvent('keydown');
    await expect(demo.getByRole('listitem')).toHaveCount(2);
  });

  test('Each key press starts the three seconds again.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(2000);
    await demo.locator('body').dispatchEvent('keydown');
    await recipe.advance(2999);
    await expect(demo.getByRole('listitem')).toHaveCount(2);
    await recipe.advance(1);
    await expect(demo.getByText('Hidden.')).toBeVisible();
  });
});

describeRecipe('kiosk-idle-options', () => {
  async function waitSeconds(demo, recipe, seconds) {
    for (let second = 1; second <= seconds; second++) {
      await expect(demo.getByRole('heading')).toHaveText('Hello, Elin');
      await recipe.advance(1000);
      await expect(demo.getByRole('paragraph')).toHaveText(new RegExp(`:0${second}$`));
    }
  }

  test('Three seconds after signing in you are signed out, although the clock renders the kiosk every second.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await signIn(demo);
    await waitSeconds(demo, recipe, 3);
    await expect(demo.getByRole('heading')).toHaveText('Library kiosk');
  });

  test("Adding onIdle to the effect's dependencies lets the clock restart the wait, so you are never signed out.", async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/useIdle.ts', '[timeout, latest]', '[timeout, latest, onIdle]');
    await recipe.freezeTime();
    await signIn(demo);
    await waitSeconds(demo, recipe, 6);
    await expect(demo.getByRole('heading')).toHaveText('Hello, Elin');
  });

  test('Passing -1 as the timeout in App.tsx throws an error that names the hook and the value.', async ({
    recipe,
  }) => {
    await recipe.replace('/App.tsx', 'signedIn ? 3000 : null', '-1');
    await expect(recipe.alert).toContainText('useIdle: timeout must be above 0, not -1.');
  });
});

describeRecipe('kiosk-reserve-error', () => {
  test('With "Fail next request" on, Reserve shows the failure, and pressing it again clears that and succeeds.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.failNext();
    await demo.getByRole('button').click();
    await expect(demo.getByRole('alert')).toHaveText('Not reserved. The server answered 500.');
    await demo.getByRole('button').click();
    await expect(demo.getByRole('button')).toHaveText('Reserved');
    await expect(demo.getByRole('alert')).toHaveCount(0);
  });
});
