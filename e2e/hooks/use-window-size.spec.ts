import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('bug-report-size', () => {
  test('Resizing the preview updates the size in the report.', async ({ demo, recipe }) => {
    await recipe.setWidth(320);
    await expect(demo.getByRole('blockquote')).toContainText('a window of 320 ×');
  });

  test('The first render already has the real size, never 0 × 0.', async ({ demo, recipe }) => {
    const size = await demo.locator('body').evaluate(() => `${innerWidth} × ${innerHeight}`);
    await expect((await recipe.logs()).first()).toContainText(`Rendering at ${size}`);
  });
});
