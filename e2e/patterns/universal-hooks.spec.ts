import { describeRecipe, expect, test } from '../support/claims';
import { TestsDriver } from '../support/tests-driver';

describeRecipe('rebuilt-beside-react', () => {
  const kits = ['Rebuilt', 'React'];
  const mount = kits.flatMap((name) => [`${name}: pricing 1`, `${name}: buttons rendered`]);
  const lines = (texts) => texts.map((text) => new RegExp(text));

  test('On both cards, "Add two" adds two copies and works out the price once.', async ({
    demo,
    recipe,
  }) => {
    for (const name of kits) {
      const card = demo.getByRole('group', { name });
      await card.getByRole('button', { name: 'Add two' }).click();
      await expect(card.getByRole('status')).toHaveText('Prints: 3, for €12');
    }
    await expect(await recipe.logs()).toHaveText(
      lines([...mount, 'Rebuilt: pricing 3', 'React: pricing 3']),
    );
  });

  test('On both cards, typing a caption neither works out the price nor renders the buttons, and Clear focuses the field.', async ({
    demo,
    recipe,
  }) => {
    for (const name of kits) {
      const card = demo.getByRole('group', { name });
      await card.getByLabel('Caption').fill('Skye');
      await card.getByRole('button', { name: 'Clear' }).click();
      await expect(card.getByLabel('Caption')).toBeFocused();
    }
    // A line that must come last shows that no other is still on its way.
    await demo.getByRole('button', { name: 'Add two' }).first().click();
    await expect(await recipe.logs()).toHaveText(lines([...mount, 'Rebuilt: pricing 3']));
  });

  test('"Run tests" passes the same eight tests on both sets, and three more that pin down where they differ.', async ({
    recipe,
  }) => {
    const tests = new TestsDriver(recipe);
    await tests.run();
    await expect(tests.rows('failed')).toHaveText([]);
    await expect(tests.rows('passed')).toHaveCount(8 + 8 + 3);
  });
});

describeRecipe('three-rebuild-slips', () => {
  const cells = (demo, name) => demo.getByRole('row', { name }).getByRole('cell');

  test('"Look inside" finds the function in React\'s ref, but only its result in the slipped one.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Look inside' }).click();
    await expect(cells(demo, 'useRef')).toContainText(['string', 'function']);
  });

  test("Adding a guest and removing them again leaves the slipped memo at €60, while React's is back at €40.", async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Add a guest' }).click();
    await expect(cells(demo, 'useMemo')).toContainText(['€60', '€60']);
    await demo.getByRole('button', { name: 'Remove them' }).click();
    await expect(cells(demo, 'useMemo')).toContainText(['€60', '€40']);
  });

  test('"Add two" adds only one with the slipped reducer, and its dispatch is a new function.', async ({
    demo,
  }) => {
    await demo.getByRole('button', { name: 'Add two' }).click();
    await expect(cells(demo, 'useReducer')).toContainText(['1, new dispatch', '2, same dispatch']);
  });
});
