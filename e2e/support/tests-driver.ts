import type { Locator } from '@playwright/test';
import type { RecipeDriver } from './recipe-driver';

/** Works a recipe's Tests tab. */
export class TestsDriver {
  readonly panel: Locator;
  readonly summary: Locator;

  constructor(private readonly recipe: RecipeDriver) {
    this.panel = recipe.root.getByRole('tabpanel', { name: 'Tests', exact: true });
    this.summary = this.panel.getByRole('status');
  }

  async open() {
    await this.recipe.tab('Tests').click();
  }

  /** Presses Run tests, and waits for the end of the run. */
  async run() {
    await this.open();
    await this.recipe.button('Run tests').click();
    await this.panel.locator('[data-tests="done"]').waitFor();
  }

  rows(status: 'passed' | 'failed' | 'skipped' | 'running') {
    return this.panel.locator(`[data-test-status="${status}"]`);
  }
}
