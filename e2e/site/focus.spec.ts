import { app, expect, test } from '../support/scratch-recipe';

const on = (call: string) => `ref={(e) => { e?.${call}; }}`;

const GRABS = {
  autoFocus: '<input autoFocus />',
  'select() in an input': `<input defaultValue="a" ${on('select()')} />`,
  'select() in a text area': `<textarea defaultValue="a" ${on('select()')} />`,
  'showModal()': `<dialog ${on('showModal()')}><input /></dialog>`,
  'show()': `<dialog ${on('show()')}><input /></dialog>`,
  'a popover': `<div popover="auto" ${on('showPopover()')}><input ${on('setAttribute("autofocus", "")')} /></div>`,
  'an SVG element': `<svg tabIndex={0} ${on('focus()')} />`,
  'the window': `<i ${on('ownerDocument.defaultView.focus()')} />`,
  'a click on a label': `<label ${on('click()')}><input /></label>`,
  'reportValidity()': `<input required ${on('reportValidity()')} />`,
  'submitting an invalid form': `<form ${on('requestSubmit()')}><input required /></form>`,
};

test('whatever a demo does on mount, the editor keeps the keyboard', async ({ page, recipe }) => {
  for (const [name, jsx] of Object.entries(GRABS)) {
    await test.step(name, async () => {
      const code = `${app('', `<>${jsx}<p>${name}</p></>`)} //`;
      await recipe.edit('/App.tsx', code);
      await expect(recipe.demo.getByText(name)).toBeVisible();
      await page.keyboard.press('a');
      await recipe.ready();
      await page.keyboard.press('b');
      await recipe.ready();
      await expect(recipe.editor).toBeFocused();
      await expect(recipe.alert).toHaveCount(0);
      expect(await recipe.source('/App.tsx')).toBe(`${code}ab`);
    });
  }
});

test('those calls still do their work, and move the focus once the reader is in the demo', async ({
  page,
  run,
}) => {
  const recipe = await run(
    app(
      '',
      `<dialog ${on('showModal()')}>
        <input defaultValue="abc" ${on('select()')} />
        <button onClick={(e) => e.target.previousSibling.select()}>Select</button>
      </dialog>`,
    ),
  );
  const field = recipe.demo.locator('dialog:modal input');
  expect(await field.evaluate((input) => [input.selectionStart, input.selectionEnd])).toEqual([
    0, 3,
  ]);
  await recipe.demo.getByText('Select').click();
  await page.keyboard.type('new');
  await expect(field).toHaveValue('new');
});
