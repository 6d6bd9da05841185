import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('sortable-file-list', () => {
  test('Sorting by name puts "Étude" among the Es, and "Take 2" before "Take 10".', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Name' }).click();
    await expect(demo.locator('tbody td:first-child')).toHaveText([
      'drums',
      'Étude',
      'Finale',
      'Take 2',
      'Take 10',
    ]);
  });

  test('The file with no size stays last in both directions.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Size' }).click();
    await expect(demo.locator('tbody td:first-child')).toHaveText([
      'Finale',
      /Take/,
      /Take/,
      'Étude',
      'drums',
    ]);
    await demo.getByRole('button', { name: 'Size' }).click();
    await expect(demo.locator('tbody td:first-child')).toHaveText([
      'Étude',
      /Take/,
      /Take/,
      'Finale',
      'drums',
    ]);
  });

  test('Files of equal size keep their order when the direction is reversed.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Size' }).click();
    await expect(demo.getByRole('columnheader', { name: 'Size' })).toHaveAttribute(
      'aria-sort',
      'ascending',
    );
    await expect(demo.getByText('Take')).toHaveText(['Take 10', 'Take 2']);
    await demo.getByRole('button', { name: 'Size' }).click();
    await expect(demo.getByRole('columnheader', { name: 'Size' })).toHaveAttribute(
      'aria-sort',
      'descending',
    );
    await expect(demo.getByText('Take')).toHaveText(['Take 10', 'Take 2']);
  });
});
