import type { Page } from '@playwright/test';
import { expect } from './test';

/** Opens a page and waits until its controls respond. The theme's is disabled until they do. */
export async function openHydrated(page: Page, path: string) {
  await page.goto(path);
  await expect(page.getByLabel('Theme', { exact: true })).toBeEnabled();
}
