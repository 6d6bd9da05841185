import { describeRecipe, expect, test } from '../support/claims';

const field = (demo, name) => demo.getByRole('textbox', { name });

describeRecipe('swapped-passenger-name', () => {
  test('Ticking "Family name first" puts Hana in the family name field, and no error appears.', async ({
    demo,
    recipe,
  }) => {
    await expect(field(demo, 'Family name')).toHaveValue('Sato');
    await demo.getByRole('checkbox').check();
    await expect(field(demo, 'Family name')).toHaveValue('Hana');
    await expect(recipe.alert).toHaveCount(0);
  });
});

describeRecipe('keyed-passenger-name', () => {
  test('Ticking "Family name first" moves each value along with its label.', async ({ demo }) => {
    await field(demo, 'Family name').fill('Ito');
    await demo.getByLabel('Family name first').check();
    await expect(demo.getByRole('textbox').first()).toHaveValue('Ito');
    await expect(field(demo, 'Family name')).toHaveValue('Ito');
    await expect(field(demo, 'Given name')).toHaveValue('Hana');
  });

  test('Adding a middle name leaves the other two as they were.', async ({ demo }) => {
    await field(demo, 'Family name').fill('Ito');
    await demo.getByLabel('I have a middle name').check();
    await expect(field(demo, 'Middle name')).toHaveValue('');
    await expect(field(demo, 'Given name')).toHaveValue('Hana');
    await expect(field(demo, 'Family name')).toHaveValue('Ito');
  });
});

describeRecipe('plank-timer-rule', () => {
  test('The seconds count up after Start, and stand still after Pause.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button', { name: 'Start' }).click();
    await recipe.advance(2000);
    await demo.getByRole('button', { name: 'Pause' }).click();
    await recipe.advance(3000);
    await expect(demo.getByRole('timer')).toHaveText('2 s');
  });

  test('Typing if (running) in front of useInterval makes Start throw "Rendered more hooks than during the previous render".', async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/App.tsx', 'useInterval(tick', 'if (running) useInterval(tick');
    await demo.getByRole('button', { name: 'Start' }).click();
    await expect(recipe.alert).toContainText('Rendered more hooks than during the previous render');
  });
});
