import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('veg-box-order', () => {
  async function move(demo, name, heading) {
    await demo.getByRole('button', { name }).click();
    await expect(demo.getByRole('heading')).toContainText(heading);
  }

  async function fillContact(demo) {
    await demo.getByLabel('Name').fill('Elin');
    await demo.getByLabel('Email').fill('elin@example.com');
    await move(demo, 'Next', 'Step 2 of 3: Box');
  }

  test('Next refuses an email with no @, and Back from a later step finds your answers still there.', async ({
    demo,
  }) => {
    await demo.getByLabel('Name').fill('Elin');
    await demo.getByLabel('Email').fill('elin');
    await demo.getByLabel('Email').press('Enter');
    await expect(demo.getByText('Enter an email with an @.')).toBeVisible();
    await move(demo, 'Next', 'Contact');
    await fillContact(demo);
    await expect(demo.getByRole('heading')).toBeFocused();
    await move(demo, 'Back', 'Contact');
    await expect(demo.getByLabel('Email')).toHaveValue('elin@example.com');
  });

  test('Ticking delivery adds an address step, and unticking it leaves the address out of the order.', async ({
    demo,
  }) => {
    await fillContact(demo);
    await demo.getByRole('checkbox').check();
    await move(demo, 'Next', 'Step 3 of 4: Address');
    await demo.getByLabel('Address').fill('4 Mill Lane');
    await move(demo, 'Next', 'Review');
    await expect(demo.getByRole('listitem').last()).toHaveText('To 4 Mill Lane');
    await move(demo, 'Back', 'Address');
    await move(demo, 'Back', 'Box');
    await demo.getByRole('checkbox').uncheck();
    await move(demo, 'Next', 'Step 3 of 3: Review');
    await expect(demo.getByRole('listitem')).toHaveText([/Elin/, 'Small box, to collect']);
  });

  test('If sending fails you stay on the review, and can send the same order again.', async ({
    demo,
    recipe,
  }) => {
    await fillContact(demo);
    await move(demo, 'Next', 'Review');
    await recipe.network.failNext();
    await demo.getByRole('button', { name: 'Send order' }).click();
    await expect(demo.getByRole('alert')).toContainText('The server failed');
    await demo.getByRole('button', { name: 'Send order' }).click();
    await expect(demo.getByRole('status')).toContainText('Your box is ordered');
  });
});
