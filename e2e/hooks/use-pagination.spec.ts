import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('paged-inbox', () => {
  test('Pressing Older shows the next three messages.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Older' }).click();
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 3');
    await expect(demo.getByRole('listitem')).toHaveText([/Photos/, /Library/, /Allotment/]);
  });

  test('Archiving the only message on the last page moves back a page.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Older' }).click();
    await demo.getByRole('button', { name: 'Older' }).click();
    await demo.getByRole('button', { name: 'Archive Train tickets' }).click();
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 2');
    await expect(demo.getByRole('listitem')).toHaveCount(3);
  });

  test('Changing the page size keeps the first message in view.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Older' }).click();
    await demo.getByLabel('Page size').selectOption('5');
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 2');
    await expect(demo.getByText('Photos from the coast')).toBeVisible();
  });
});
