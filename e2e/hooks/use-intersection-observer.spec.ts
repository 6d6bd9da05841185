import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('read-the-terms', () => {
  test('Scrolling to the last line enables Accept.', async ({ demo }) => {
    // Accept is disabled before the first report too. This waits for a report.
    await expect(demo.getByText('That is all.')).not.toBeInViewport();
    await expect(demo.getByRole('button')).toBeDisabled();
    await demo.getByText('That is all.').scrollIntoViewIfNeeded();
    await expect(demo.getByRole('button')).toBeEnabled();
  });

  test('Scrolling back to the top leaves it enabled.', async ({ demo }) => {
    await demo.getByText('That is all.').scrollIntoViewIfNeeded();
    await expect(demo.getByRole('button')).toBeEnabled();
    await demo.getByRole('listitem').first().scrollIntoViewIfNeeded();
    await expect(demo.getByText('That is all.')).not.toBeInViewport();
    await demo.getByRole('button').click();
    await expect(demo.getByRole('button')).toHaveText('Accepted');
  });

  test('If all the terms fit in the box, Accept is enabled with no scrolling.', async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/App.tsx', 'TERMS.map', 'TERMS.slice(0, 2).map');
    await expect(demo.getByRole('listitem')).toHaveCount(2);
    await expect(demo.getByRole('button')).toBeEnabled();
  });
});
