import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('inspect-a-lift', () => {
  test('After two presses of Up, the screen says "Top floor" while the Inspector labels useLift "floor 2 of 3".', async ({
    demo,
    recipe,
  }) => {
    await recipe.inspector.open();
    await demo.getByRole('button', { name: 'Up' }).click({ clickCount: 2 });
    await expect(demo.getByRole('heading')).toHaveText('Top floor');
    await expect(recipe.inspector.hook('useLift')).toHaveText('useLift floor 2 of 3');
  });
});

describeRecipe('inspect-a-reconnect', () => {
  async function typeLetter(demo, inspector) {
    await inspector.open();
    await expect(inspector.entries('setup on mount')).toBeVisible();
    await inspector.clear();
    await demo.getByRole('textbox').press('a');
  }

  test('Typing a letter lists a render for draft, then an effect setup because options is "equal in content, new identity".', async ({
    demo,
    recipe: { inspector },
  }) => {
    await typeLetter(demo, inspector);
    await expect(inspector.entries()).toContainText([
      'App rendered state draft: "" → "a"',
      'useEffect setup dependency options: equal in content, new identity',
    ]);
  });

  test('With [options.room] as the dependency list, typing lists only the render.', async ({
    demo,
    recipe,
  }) => {
    await recipe.replace('/App.tsx', '[options]', '[options.room]');
    await typeLetter(demo, recipe.inspector);
    // An effect of the first letter would be listed before the second's render.
    await demo.getByRole('textbox').press('b');
    await expect(recipe.inspector.entries()).toHaveText([/draft: "" → "a"/, /draft: "a" → "ab"/]);
  });
});

describeRecipe('inspect-a-leak', () => {
  test('Pressing Unmount lists one leak: the resize listener, with the line that added it.', async ({
    recipe: { inspector },
  }) => {
    await inspector.open();
    await inspector.unmount();
    await expect(inspector.leaks()).toHaveText([/listener App.tsx:10 resize on window/]);
  });

  test('Passing measure itself to both calls leaves no leaks.', async ({ recipe }) => {
    const source = await recipe.source('/App.tsx');
    await recipe.edit('/App.tsx', source.replaceAll('() => measure()', 'measure'));
    await recipe.inspector.open();
    await recipe.inspector.unmount();
    await expect(recipe.inspector.panel).toContainText('No leaks.');
  });
});

describeRecipe('log-a-volume', () => {
  test('Pressing Louder logs 4 from the handler, then 5 from the render, then one change from withLogging.', async ({
    demo,
    recipe,
  }) => {
    await demo.getByRole('button', { name: 'Louder' }).click();
    await expect(await recipe.logs()).toHaveText([
      'render: 4',
      /\[volume\] mount/,
      'handler: 4',
      'render: 5',
      /\[volume\] change.*count: 5/,
    ]);
  });
});
