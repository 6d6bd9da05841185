import { describeRecipe, expect, test } from '../support/claims';

const LOG = ['Installing', 'Building', 'Testing', 'Uploading', '1.4.0 is live'];

describeRecipe('deploy-progress', () => {
  test('Pressing Deploy lists four steps and the version, and the stream is not reopened.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Deploy' }).click();
    await recipe.advance(5300);
    await expect(demo.getByRole('listitem')).toHaveText(LOG);
    await recipe.advance(10_000);
    await expect(demo.getByRole('status')).toHaveText('idle');
    await expect(await recipe.network.rows('/api/deploy')).toHaveCount(1);
  });

  test('Dropping the connection halfway resumes the log, with no step lost or repeated.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Deploy' }).click();
    await recipe.advance(2500);
    await expect(demo.getByRole('listitem')).toHaveText(LOG.slice(0, 2));
    await recipe.network.dropSockets();
    await expect(demo.getByRole('status')).toHaveText('reconnecting');
    await recipe.advance(5000);
    await expect(demo.getByRole('listitem')).toHaveText(LOG);
  });
});

describeRecipe('hidden-build-log', () => {
  test.beforeEach(({ recipe }) => recipe.freezeTime());

  test('When the stream ends, the log reads "closed" with no error, and no new stream is opened.', async ({
    demo,
    recipe,
  }) => {
    await recipe.advance(20_000);
    await expect(demo.getByRole('status')).toHaveText('closed');
    await expect(demo.getByRole('listitem')).toHaveText(LOG);
    await expect(demo.getByRole('alert')).toBeHidden();
    // The stream, the browser's own retry, and the request that reads the status.
    await expect(await recipe.network.rows('/api/deploy')).toHaveText([
      /closed/,
      /SSE.*204/,
      /GET.*204/,
    ]);
  });

  test('Hiding the log halfway and showing it again lists each step once.', async ({
    demo,
    recipe,
  }) => {
    await recipe.advance(2500);
    await expect(demo.getByRole('listitem')).toHaveText(LOG.slice(0, 2));
    await demo.getByRole('button', { name: 'Hide log' }).click();
    await expect(await recipe.network.rows('/api/deploy')).toHaveText([/closed/]);
    await demo.getByRole('button', { name: 'Show log' }).click();
    await recipe.advance(5300);
    await expect(demo.getByRole('listitem')).toHaveText(LOG);
  });
});
