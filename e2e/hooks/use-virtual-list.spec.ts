import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('build-log-viewer', () => {
  test('Scrolling to the end shows line 100,000, with fewer than 30 lines in the page.', async ({
    demo,
  }) => {
    await demo.getByLabel('Build log').evaluate((box) => box.scrollTo(0, box.scrollHeight));
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('page-100000.html')).toBeInViewport();
    expect(await demo.getByRole('listitem').count()).toBeLessThan(30);
  });

  test('Pressing "First error" brings line 31,416 into view.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'First error' }).click();
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('Failed page-31416.html')).toBeInViewport();
  });

  test('Ticking "Errors only" while scrolled far down shows the errors, not an empty box.', async ({
    demo,
  }) => {
    await demo.getByLabel('Build log').evaluate((box) => box.scrollTo(0, box.scrollHeight));
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('page-100000.html')).toBeInViewport();
    await demo.getByLabel('Errors only').check();
    await expect(demo.getByRole('listitem')).toHaveText([/31416/, /62832/, /94248/]);
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('Failed page-31416.html')).toBeInViewport();
  });
});
