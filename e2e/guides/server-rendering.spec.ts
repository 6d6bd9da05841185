import { describeRecipe, expect, test } from '../support/claims';

const hydrate = (demo) => demo.getByRole('button', { name: 'Hydrate' }).click();

describeRecipe('hydrate-an-invitation', () => {
  test('"Add a guest" does nothing until you press Hydrate.', async ({ demo }) => {
    const add = demo.getByRole('button', { name: 'Add a guest' });
    await add.click();
    await expect(demo.getByRole('heading')).toHaveText('Supper for 1');
    await hydrate(demo);
    await add.click();
    await expect(demo.getByRole('heading')).toHaveText('Supper for 2');
  });

  test('The console shows a render with no effect, and the effect only after Hydrate.', async ({
    demo,
    recipe,
  }) => {
    const logs = await recipe.logs();
    await expect(logs).toHaveText(['render']);
    await hydrate(demo);
    await expect(logs.last()).toHaveText('effect');
  });
});

describeRecipe('hydrate-a-receipt', () => {
  test('Pressing Hydrate a second or more later logs "Hydration failed", and the time changes.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await recipe.advance(5000);
    await expect(demo.getByRole('heading')).toHaveText(/:00$/);
    await hydrate(demo);
    await expect(await recipe.logs()).toContainText(['Hydration failed']);
    await expect(demo.getByRole('heading')).toHaveText(/:05$/);
  });

  test('With useState(printedAt) in place of useState(readClock), it hydrates with no error.', async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/App.tsx', 'useState(readClock)', 'useState(printedAt)');
    await recipe.freezeTime();
    await recipe.advance(5000);
    const sent = await demo.getByRole('heading').elementHandle();
    await hydrate(demo);
    // React marks each element that it adopts. After a mismatch it makes new ones.
    const adopted = (node) =>
      node.isConnected && Object.keys(node).some((key) => key.startsWith('__reactFiber'));
    await expect.poll(() => sent.evaluate(adopted)).toBe(true);
    await expect(demo.getByRole('heading')).toHaveText(/:00$/);
    await expect(await recipe.logs()).toHaveCount(0);
  });
});

describeRecipe('hydrate-a-width', () => {
  test('The width is unknown until you press Hydrate, and then follows the preview.', async ({
    demo,
    recipe,
  }) => {
    await recipe.setWidth(320);
    await expect(demo.getByRole('heading')).toHaveText('Width: unknown');
    await hydrate(demo);
    await expect(demo.getByRole('heading')).toHaveText('Width: 320');
    await recipe.setWidth(400);
    await expect(demo.getByRole('heading')).toHaveText('Width: 400');
  });

  test('The console shows that the hydrating render also got null, and the next one the real width.', async ({
    demo,
    recipe,
  }) => {
    await hydrate(demo);
    await expect(await recipe.logs()).toHaveText([
      'render with null',
      'render with null',
      /with \d+/,
    ]);
  });
});

describeRecipe('hydrate-a-time-zone', () => {
  test('The server sends the heading and a placeholder, and Hydrate fills in your time zone.', async ({
    demo,
  }) => {
    await expect(demo.getByRole('heading')).toHaveText('Book a call');
    await expect(demo.getByRole('paragraph')).toHaveText('Finding your time zone…');
    await hydrate(demo);
    const zone = await demo
      .locator('html')
      .evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone);
    await expect(demo.getByRole('paragraph')).toHaveText(`Times are shown for ${zone}.`);
  });
});
