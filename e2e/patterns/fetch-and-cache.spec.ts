import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('two-fetches-disagree', () => {
  test('The header says 40 orders and the report says 41, from two requests.', async ({
    demo,
    recipe,
  }) => {
    await expect(demo.getByRole('heading')).toHaveText('Shop 40 orders');
    await expect(demo.getByRole('article')).toHaveText('41 orders today');
    await expect(await recipe.network.rows()).toHaveCount(2);
  });
});

describeRecipe('one-cache-one-poll', () => {
  test.beforeEach(async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await recipe.advance(500);
    await expect(demo.getByRole('article')).toHaveText('40 orders today');
  });

  test('The header and the report move together, on one request for each poll.', async ({
    demo,
    recipe,
  }) => {
    await recipe.advance(11_000);
    await expect(demo.getByRole('heading')).toHaveText('Shop 42 orders');
    await expect(demo.getByRole('article')).toHaveText('42 orders today');
    await expect(await recipe.network.rows()).toHaveCount(3);
  });

  test('Showing the report again brings its figures back at once, with no request.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Hide report' }).click();
    await demo.getByRole('button', { name: 'Show report' }).click();
    await expect(demo.getByRole('article')).toHaveText('40 orders today');
    await recipe.advance(1000);
    await expect(await recipe.network.rows()).toHaveCount(1);
  });

  test('When a poll fails, the last figures stay, and the next poll recovers.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.failNext();
    await recipe.advance(5500);
    await expect(demo.getByRole('alert')).toBeVisible();
    await expect(demo.getByText('40 orders today')).toBeVisible();
    await recipe.advance(5500);
    await expect(demo.getByRole('article')).toHaveText('41 orders today');
  });

  test('The warning stays on screen while the next poll is under way.', async ({
    demo,
    recipe,
  }) => {
    await recipe.network.failNext();
    await recipe.advance(5500);
    await expect(demo.getByRole('alert')).toBeVisible();
    await recipe.network.setLatency(3000);
    await recipe.advance(5500);
    await expect(await recipe.network.rows()).toHaveText([/200/, /500/, /pending/]);
    await expect(demo.getByRole('alert')).toBeVisible();
  });
});

describeRecipe('injected-api-client', () => {
  test.beforeEach(({ demo }) => expect(demo.getByText('40 orders today')).toBeVisible());

  test('Choosing the sample client shows 1,000 orders without a request.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Sample' }).click();
    await expect(demo.getByText('1,000 orders today')).toBeVisible();
    await expect(await recipe.network.rows()).toHaveCount(1);
  });

  test("Choosing the broken client shows its error, and none of another client's figures.", async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Broken' }).click();
    await expect(demo.getByRole('alert')).toHaveText('Closed for repairs.');
    await expect(demo.getByText('orders today')).toBeHidden();
  });
});
