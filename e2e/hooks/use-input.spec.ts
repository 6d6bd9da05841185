import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('table-booking', () => {
  test('Four adults and a high chair make a table for 5, not 41.', async ({ demo }) => {
    await demo.getByLabel('Adults').fill('4');
    await demo.getByRole('checkbox').check();
    await expect(demo.getByRole('status')).toHaveText('Okafor: table for 5 at 19:00');
  });

  test('Clearing the number leaves the field empty instead of putting a 0 in it.', async ({
    demo,
  }) => {
    await demo.getByLabel('Adults').clear();
    await expect(demo.getByRole('status')).toHaveText('How many are coming?');
    await expect(demo.getByLabel('Adults')).toHaveValue('');
  });

  test('"Undo changes" puts all four fields back.', async ({ demo }) => {
    await demo.getByLabel('Name').fill('Berg');
    await demo.getByLabel('Adults').fill('6');
    await demo.getByLabel('Time').selectOption('20:30');
    await demo.getByRole('checkbox').check();
    await expect(demo.getByRole('status')).toHaveText('Berg: table for 7 at 20:30');
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Okafor: table for 2 at 19:00');
    await expect(demo.getByRole('button')).toBeDisabled();
  });
});

describeRecipe('attach-photos', () => {
  const photos = ['a.png', 'b.png'].map((name) => ({
    name,
    mimeType: 'image/png',
    buffer: Buffer.from('four'),
  }));

  test('Choosing two photos lists their names and sizes.', async ({ demo }) => {
    await demo.getByLabel('Photos').setInputFiles(photos);
    await expect(demo.getByRole('listitem')).toContainText(['a.png, 4 bytes', 'b.png, 4 bytes']);
  });

  test('Removing one photo takes it out of the file input too.', async ({ demo }) => {
    await demo.getByLabel('Photos').setInputFiles(photos);
    await demo.getByRole('button', { name: 'Remove a.png' }).click();
    await expect(demo.getByLabel('Photos')).toHaveValue(/b\.png$/);
  });
});
