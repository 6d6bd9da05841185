import type { EditorView } from '@codemirror/view';
import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';
import { advanceClock, freezeFrameClocks } from './frame-clock';
import { InspectorDriver } from './inspector-driver';
import { NetworkDriver } from './network-driver';

/** CodeMirror's way from its element to its view. */
type EditorContent = HTMLElement & { cmTile: { root: { view: EditorView } } };

/** Works one recipe, or the playground, through its real controls. */
export class RecipeDriver {
  readonly root: Locator;
  readonly demo: FrameLocator;
  readonly secondTab: FrameLocator;
  readonly alert: Locator;
  readonly editor: Locator;
  readonly documentTitle: Locator;
  readonly network: NetworkDriver;
  readonly inspector: InspectorDriver;

  constructor(
    readonly page: Page,
    readonly id: string,
  ) {
    this.root = page.locator(`[data-recipe="${id}"]`);
    this.demo = this.root.frameLocator('iframe[title^="Preview"]');
    this.secondTab = this.root.frameLocator('iframe[title^="Another tab"]');
    this.alert = this.root.getByRole('alert');
    this.editor = this.root.locator('.cm-content');
    this.documentTitle = this.root.locator('[data-document-title]');
    this.network = new NetworkDriver(this.root);
    this.inspector = new InspectorDriver(this.root);
  }

  /** Opens the recipe's own page, or another address that shows it, and waits for the demo. */
  static async open(page: Page, id: string, url = `/recipes/${id}/`) {
    const recipe = new RecipeDriver(page, id);
    await page.goto(url);
    await recipe.ready();
    return recipe;
  }

  /** Waits until the latest run has rendered, or has ended in a message. */
  async ready() {
    await this.root.scrollIntoViewIfNeeded();
    const settled = ['running', 'outdated', 'stopped'].map((status) => `[data-status="${status}"]`);
    await this.root.locator(settled.join()).waitFor();
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true });
  }

  tab(name: string) {
    return this.root.getByRole('tab', { name, exact: true });
  }

  async reload() {
    await this.button('Reload').click();
    await this.ready();
  }

  async setStrictMode(on: boolean) {
    await this.root.getByRole('switch', { name: 'StrictMode' }).setChecked(on);
    await this.ready();
  }

  async setWidth(px: number) {
    await this.root.getByRole('slider', { name: 'Width' }).fill(`${px}`);
    await expect.poll(() => this.demo.locator('html').evaluate(() => innerWidth)).toBe(px);
  }

  async logs() {
    await this.tab('Console').click();
    const log = this.root.getByRole('log', { name: 'Console output' });
    await log.waitFor();
    return log.locator('[data-level]');
  }

  async freezeTime(now: Date | string | number = '2026-03-02T09:00:00Z') {
    await freezeFrameClocks(this.page, new Date(now).getTime());
    await this.reload();
  }

  async advance(ms: number) {
    await this.demo.locator('html').evaluate(advanceClock, ms);
    if (await this.root.locator('iframe[title^="Another tab"]').count()) {
      await this.secondTab.locator('html').evaluate(advanceClock, ms);
    }
  }

  async openFile(path: string) {
    await this.tab(path.slice(1)).click();
    await this.editor.waitFor();
  }

  /** The editor draws only the lines in view, so this asks CodeMirror for the whole text. */
  async source(path: string): Promise<string> {
    await this.openFile(path);
    return this.editor.evaluate((content: EditorContent) =>
      content.cmTile.root.view.state.doc.toString(),
    );
  }

  async edit(path: string, text: string) {
    await this.openFile(path);
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.editor.evaluate((content, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      content.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
    await this.ready();
  }

  async replace(path: string, from: string, to: string) {
    const text = await this.source(path);
    expect(text, `the text of ${path}`).toContain(from);
    await this.edit(
      path,
      text.replace(from, () => to),
    );
  }
}
