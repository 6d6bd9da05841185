import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('mountain-directory', () => {
  test('Sorting by height orders every peak, not only those on the page.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Height' }).click();
    await expect(demo.locator('tbody td:first-child')).toHaveText([
      'Säntis',
      'Watzmann',
      'Triglav',
      'Grossglockner',
    ]);
  });

  test('Searching from page 2 shows the first page of matches.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await expect(demo.getByRole('status')).toHaveText('5–8 of 10');
    await demo.getByLabel('Peak or country').fill('switz');
    await expect(demo.getByRole('status')).toHaveText('1–4 of 5');
    await expect(demo.locator('tbody td:first-child')).toHaveText([
      'Eiger',
      'Jungfrau',
      'Dom',
      'Säntis',
    ]);
  });

  test('Typing "monch" finds Mönch.', async ({ demo }) => {
    await demo.getByLabel('Peak or country').fill('monch');
    await expect(demo.locator('tbody td:first-child')).toHaveText(['Mönch']);
  });
});

describeRecipe('unpaid-invoices', () => {
  test('The total covers the matching invoices on every page.', async ({ demo }) => {
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 2');
    await expect(demo.getByText('Total: £1450')).toBeVisible();
    await demo.getByLabel('Include paid invoices').check();
    await expect(demo.getByText('Total: £2350')).toBeVisible();
  });

  test('Marking an invoice paid on page 2 stays on page 2.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await demo.getByRole('button', { name: 'Mark paid' }).first().click();
    await expect(demo.getByRole('rowheader')).toHaveText(['Old Town Books']);
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 2');
  });

  test('Marking the last invoices on page 2 paid moves back to page 1.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Next' }).click();
    await demo.getByRole('button', { name: 'Mark paid' }).first().click();
    await demo.getByRole('button', { name: 'Mark paid' }).first().click();
    await expect(demo.getByRole('status')).toHaveText('Page 1 of 1');
    await expect(demo.getByRole('rowheader')).toHaveCount(3);
  });
});

describeRecipe('linked-station-search', () => {
  test('Once the stations have loaded, the list is on page 2 of the search for "poland".', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await expect(demo.getByRole('status')).toHaveText('Loading…');
    await recipe.advance(500);
    await expect(demo.getByLabel('City or country')).toHaveValue('poland');
    await expect(demo.getByRole('status')).toHaveText('Page 2 of 2');
    await expect(demo.getByRole('listitem')).toHaveText(['Łódź, Poland', 'Wrocław, Poland']);
  });

  test('Typing "lodz" finds Łódź, and "giessen" finds Gießen.', async ({ demo }) => {
    await demo.getByLabel('City or country').fill('lodz');
    await expect(demo.getByRole('listitem')).toHaveText(['Łódź, Poland']);
    await demo.getByLabel('City or country').fill('giessen');
    await expect(demo.getByRole('listitem')).toHaveText(['Gießen, Germany']);
  });
});
