import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('slash-to-search', () => {
  test('Pressing / moves focus to the search field without typing a slash.', async ({ demo }) => {
    await demo.getByRole('checkbox').press('/');
    await expect(demo.getByLabel('Find an article')).toBeFocused();
    await expect(demo.getByLabel('Find an article')).toHaveValue('');
  });

  test('Inside the field, / is typed like any other character.', async ({ demo }) => {
    await demo.getByLabel('Find an article').pressSequentially('24/7');
    await expect(demo.getByLabel('Find an article')).toHaveValue('24/7');
  });

  test('Pressing Unmount in the Inspector leaves no listener on the window.', async ({
    recipe: { inspector },
  }) => {
    await inspector.open();
    await inspector.unmount();
    await expect(inspector.panel).toContainText('No leaks.');
  });

  test('Unticking the box turns the shortcut off at once.', async ({ demo }) => {
    await demo.getByRole('checkbox').uncheck();
    await demo.getByRole('checkbox').press('/');
    await expect(demo.getByRole('checkbox')).toBeFocused();
  });
});

describeRecipe('wheel-to-zoom', () => {
  test('Turning the wheel over the plan zooms it by one step.', async ({ demo, page }) => {
    await demo.getByRole('button', { name: 'Floor plan' }).click();
    await demo.getByRole('img').hover();
    await page.mouse.wheel(0, -100);
    await expect(demo.getByLabel('Scale')).toHaveText('110%');
  });

  test('While the plan is closed, the wheel zooms nothing.', async ({ demo }) => {
    await demo.getByRole('article').dispatchEvent('wheel', { deltaY: -100 });
    // A listener that was never removed would still be on the old drawing.
    await demo.getByRole('button', { name: 'Floor plan' }).click();
    const drawing = await demo.getByRole('img').elementHandle();
    await demo.getByRole('button', { name: 'Floor plan' }).click();
    await expect(demo.getByRole('img')).toBeHidden();
    await drawing?.dispatchEvent('wheel', { deltaY: -100 });
    await demo.getByRole('button', { name: 'Zoom out' }).click();
    await expect(demo.getByLabel('Scale')).toHaveText('90%');
  });

  test('After closing and reopening the plan, one turn is still one step.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'Floor plan' }).click({ clickCount: 3 });
    await demo.getByRole('img').dispatchEvent('wheel', { deltaY: -100 });
    await expect(demo.getByLabel('Scale')).toHaveText('110%');
  });
});
