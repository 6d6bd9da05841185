import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('todos-with-priorities', () => {
  test('A new high-priority todo joins the end, and sorting by priority moves it above the less urgent ones.', async ({
    demo,
  }) => {
    await demo.getByLabel('New todo').fill('Pay the rent');
    await demo.getByLabel('Priority').selectOption('High');
    await demo.getByRole('button', { name: 'Add' }).click();
    await expect(demo.getByRole('listitem')).toHaveText([/plants/, /milk/, /dentist/, /rent/]);
    await demo.getByLabel('Urgent first').check();
    await expect(demo.getByRole('listitem')).toHaveText([/dentist/, /rent/, /milk/, /plants/]);
  });

  test('Enter saves an edit and Escape abandons it, and both return focus to the Edit button.', async ({
    demo,
  }) => {
    for (const [text, key] of [
      ['Water the fern', 'Enter'],
      ['Sell the fern', 'Escape'],
      [' ', 'Enter'],
    ]) {
      await demo.getByRole('button', { name: 'Edit Water' }).click();
      await demo.getByLabel('Title').fill(text);
      await demo.getByLabel('Title').press(key);
      await expect(demo.getByRole('button', { name: 'Edit Water the fern' })).toBeFocused();
    }
  });

  test('Ticking a todo under "Active" hides it, while the statistics still count every todo.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Active' }).click();
    await expect(demo.getByRole('status')).toHaveText('1 done, 2 left, 1 urgent');
    await demo.getByRole('checkbox', { name: 'Book the dentist' }).click();
    await expect(demo.getByRole('listitem')).toHaveText([/plants/]);
    await expect(demo.getByRole('status')).toHaveText('2 done, 1 left, 0 urgent');
    await demo.getByRole('button', { name: 'Clear done' }).click();
    await demo.getByRole('button', { name: 'Delete Water the plants' }).click();
    await expect(demo.getByRole('status')).toHaveText('0 done, 0 left, 0 urgent');
  });

  test('Ticking a todo renders only its own row, and typing a new one renders none.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByLabel('New todo').pressSequentially('Pay');
    await demo.getByRole('checkbox', { name: 'Water the plants' }).check();
    await expect(await recipe.logs()).toHaveText([/plants/, /milk/, /dentist/, /plants/]);
  });
});
