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
