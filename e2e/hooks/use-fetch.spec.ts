import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('staff-profile', () => {
  test("Choosing Bruno removes Amara's profile at once, then shows his.", async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('Amara Okafor');
    await demo.getByLabel('Colleague').selectOption('Bruno');
    await expect(demo.getByRole('heading')).toHaveCount(0);
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('Bruno Costa');
  });

  test('Choosing Chen while Bruno is loading aborts that request, with no error.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Colleague').selectOption('Bruno');
    await demo.getByLabel('Colleague').selectOption('Chen');
    await expect(await recipe.network.rows('/api/users/2')).toContainText('aborted');
    await expect(demo.getByRole('status')).toHaveText('Loading…');
    await expect(demo.getByRole('alert')).toHaveCount(0);
    await recipe.advance(300);
    await expect(demo.getByRole('heading')).toHaveText('Chen Wei');
  });

  test('Choosing someone who has left gets a 404, and shows "No such profile."', async ({
    demo,
  }) => {
    await demo.getByLabel('Colleague').selectOption('99');
    await expect(demo.getByRole('alert')).toHaveText('No such profile.');
    await expect(demo.getByRole('heading')).toHaveCount(0);
  });

  test('With the latency at 3 seconds, the request is given up after 2.5.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.network.setLatency(3000);
    await demo.getByLabel('Colleague').selectOption('Bruno');
    await recipe.advance(2400);
    await expect(demo.getByRole('status')).toHaveText('Loading…');
    await recipe.advance(200);
    await expect(demo.getByRole('alert')).toContainText('Could not load the profile.');
    await expect(await recipe.network.rows('/api/users/2')).toContainText('aborted');
  });
});

describeRecipe('destination-lookup', () => {
  test('Going from "lo" to "lon" keeps three cities on screen until London alone arrives.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Destination').fill('lo');
    await recipe.advance(300);
    await expect(demo.getByRole('listitem')).toHaveCount(3);
    await demo.getByLabel('Destination').fill('lon');
    await expect(demo.getByRole('list')).toHaveAttribute('aria-busy', 'true');
    await expect(demo.getByRole('listitem')).toHaveCount(3);
    await recipe.advance(300);
    await expect(demo.getByRole('listitem')).toHaveText(['London']);
  });

  test('Emptying the field clears the list without a request.', async ({ demo, recipe }) => {
    await demo.getByLabel('Destination').fill('par');
    await expect(demo.getByRole('listitem')).toHaveText(['Paris']);
    await demo.getByLabel('Destination').clear();
    await expect(demo.getByRole('listitem')).toHaveCount(0);
    await expect(await recipe.network.rows('/api/search')).toHaveCount(1);
  });
});

describeRecipe('polled-shop-figures', () => {
  test('The figures refresh two seconds after each response, until you turn that off.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByLabel('Orders')).toHaveText('40');
    await recipe.advance(2000);
    await expect(await recipe.network.rows('/api/stats')).toContainText([/200/, /pending/]);
    await recipe.advance(300);
    await expect(demo.getByLabel('Orders')).toHaveText('41');
    await demo.getByRole('button').click();
    await recipe.advance(10_000);
    await expect(await recipe.network.rows('/api/stats')).toHaveCount(2);
  });

  test('One failed request is retried within a second, and no warning shows.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(300);
    await expect(demo.getByLabel('Orders')).toHaveText('40');
    await recipe.network.failNext();
    await recipe.advance(2000);
    const rows = await recipe.network.rows('/api/stats');
    await expect(rows).toHaveCount(2);
    await recipe.advance(300);
    await expect(rows.last()).toContainText('500');
    await expect(demo.getByRole('alert')).toHaveCount(0);
    await recipe.advance(1300);
    await expect(demo.getByLabel('Orders')).toHaveText('41');
  });
});
