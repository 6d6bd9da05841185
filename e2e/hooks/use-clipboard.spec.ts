import type { Locator } from '@playwright/test';
import { describeRecipe, expect, test } from '../support/claims';

/** The clipboard outlives a test, and may already hold the text that the next one expects. */
async function overwriteClipboard(field: Locator): Promise<void> {
  await field.fill('something else');
  await field.selectText();
  await field.press('ControlOrMeta+x');
}

describeRecipe('copy-invite-link', () => {
  test('Pressing "Copy invite" puts the link on the clipboard, ready to paste.', async ({
    demo,
  }) => {
    await overwriteClipboard(demo.getByRole('textbox'));
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Copied');
    await demo.getByRole('textbox').press('ControlOrMeta+v');
    await expect(demo.getByRole('textbox')).toHaveValue('https://example.com/join/k7Qp2');
  });

  test('"Copied" stays for two seconds after the latest press, not the first.', async ({
    demo,
    recipe,
  }) => {
    await recipe.freezeTime();
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Copied');
    await recipe.advance(1500);
    await demo.getByRole('button').click();
    await recipe.advance(1500);
    await expect(demo.getByRole('status')).toHaveText('Copied');
    await recipe.advance(500);
    await expect(demo.getByRole('status')).toBeEmpty();
  });

  test('Without navigator.clipboard, as on plain HTTP, the button still copies.', async ({
    demo,
  }) => {
    const field = demo.getByRole('textbox');
    await overwriteClipboard(field);
    await field.evaluate(
      () => void Object.defineProperty(navigator, 'clipboard', { value: undefined }),
    );
    await demo.getByRole('button').click();
    await expect(demo.getByRole('status')).toHaveText('Copied');
    await field.press('ControlOrMeta+v');
    await expect(field).toHaveValue('https://example.com/join/k7Qp2');
  });
});

describeRecipe('recovery-code-dialog', () => {
  test.beforeEach(async ({ demo }) => {
    await overwriteClipboard(demo.getByRole('textbox'));
    await demo.getByRole('button', { name: 'Show recovery code' }).click();
  });

  test('Copying works while the dialog is open, and focus stays on the button.', async ({
    demo,
  }) => {
    // The hardest case: no Clipboard API, and a Copy command that needs a selected field.
    await demo.getByRole('dialog').evaluate(() => {
      Object.defineProperty(navigator, 'clipboard', { value: undefined });
      const run = document.execCommand.bind(document);
      document.execCommand = (name) => document.activeElement?.tagName === 'TEXTAREA' && run(name);
    });
    await demo.getByRole('button', { name: 'Copy code' }).click();
    await expect(demo.getByRole('button', { name: 'Copy code' })).toBeFocused();
    await demo.getByRole('button', { name: 'Done' }).click();
    await demo.getByRole('textbox').press('ControlOrMeta+v');
    await expect(demo.getByRole('textbox')).toHaveValue('moss-kettle-4821');
  });

  test('If the browser refuses every way of copying, the dialog asks you to copy by hand.', async ({
    demo,
  }) => {
    await demo.getByRole('dialog').evaluate(() => {
      Object.defineProperty(navigator, 'clipboard', { value: undefined });
      document.execCommand = () => false;
    });
    await demo.getByRole('button', { name: 'Copy code' }).click();
    await expect(demo.getByRole('alert')).toHaveText('Please copy it by hand.');
  });
});
