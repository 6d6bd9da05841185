import { expect, type Locator } from '@playwright/test';

/** Works a recipe's Network tab. Each change resolves once the frames have confirmed it. */
export class NetworkDriver {
  readonly controls: Locator;

  constructor(private readonly root: Locator) {
    this.controls = root.getByRole('group', { name: 'Network conditions' });
  }

  async open() {
    await this.root.getByRole('tab', { name: 'Network', exact: true }).click();
    await this.controls.waitFor();
  }

  async rows(text?: string | RegExp) {
    await this.open();
    const list = this.root.getByRole('list', { name: 'Requests', exact: true });
    return list.locator('summary', { hasText: text });
  }

  setLatency(ms: number) {
    return this.work(() => this.controls.getByRole('slider', { name: 'Latency' }).fill(`${ms}`));
  }

  setOutOfOrder(on: boolean) {
    return this.work(() => this.controls.getByLabel('Out of order').setChecked(on));
  }

  setOffline(on: boolean) {
    return this.work(() => this.controls.getByLabel('Offline', { exact: true }).setChecked(on));
  }

  failNext() {
    const button = this.controls.getByRole('button', { name: 'Fail next request', pressed: false });
    return this.work(() => button.click());
  }

  dropSockets() {
    return this.work(() => this.controls.getByRole('button', { name: 'Drop connections' }).click());
  }

  private async work(action: () => Promise<void>) {
    await this.open();
    await action();
    await expect(this.controls).toHaveAttribute('aria-busy', 'false');
  }
}
