import type { Locator } from '@playwright/test';

/** Works a recipe's Inspector tab. Call `open` before the actions that it should record. */
export class InspectorDriver {
  readonly panel: Locator;

  constructor(private readonly root: Locator) {
    this.panel = root.getByRole('tabpanel', { name: 'Inspector' });
  }

  /** The first time, this restarts the demo, unless the recipe has `panel="inspector"`. */
  async open() {
    await this.root.getByRole('tab', { name: 'Inspector', exact: true }).click();
    await this.recording();
  }

  /** Waits until the demo is running and has reported to the open tab. */
  async recording() {
    await this.root.locator('[data-status="running"] [data-inspecting="true"]').waitFor();
  }

  /** Each mounted instance of a component, with its hooks. */
  component(name: string) {
    return this.panel.locator(`[data-component="${name}"]`);
  }

  /** Reads "1 render" or "3 renders". StrictMode's extra ones are not in it. */
  renders(name: string) {
    return this.component(name).locator('[data-renders]');
  }

  /** The row of a hook, found by the names that lead to it: `hook('useCart', 'useState')`. */
  hook(...names: string[]) {
    const path = names.map((name) => `[data-hook="${name}"]`).join(' ');
    return this.panel.locator(`${path} > [data-row]`);
  }

  /** The timeline's entries, oldest first. */
  entries(text?: string | RegExp) {
    const list = this.panel.getByRole('list', { name: 'Timeline entries' });
    return list.getByRole('button').filter({ hasText: text });
  }

  leaks(text?: string | RegExp) {
    const list = this.panel.getByRole('list', { name: 'Leaks' });
    return list.getByRole('listitem').filter({ hasText: text });
  }

  clear() {
    return this.button('Clear timeline').click();
  }

  /** Resolves once the leaks are listed. */
  async unmount() {
    await this.button('Unmount').click();
    await this.button('Mount').waitFor();
  }

  async mount() {
    await this.button('Mount').click();
    await this.button('Unmount').waitFor();
  }

  private button(name: string) {
    return this.panel.getByRole('button', { name, exact: true });
  }
}
