import type { Browser, Page } from '@playwright/test';
import { addProbe, timeOfTotal } from './probe';

/** Opens a contender with the cursor just after the 18 of `const PRICE = 18;`. */
export async function openAtPrice(
  browser: Browser,
  url: string,
  initScript: string = '',
): Promise<Page> {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  await addProbe(context);
  await context.addInitScript(initScript);
  const page = await context.newPage();
  await page.goto(url);
  await timeOfTotal(page, '18');
  if (await page.locator('[data-recipe]').count()) {
    await page
      .locator('[data-status=running]')
      .first()
      .getByRole('button', { name: 'Edit', exact: true })
      .click();
  }
  await page.locator('.cm-line', { hasText: 'const PRICE' }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  return page;
}

/** Changes the price's last digit with one keystroke, and gives the total to expect. */
export async function typeLastDigit(page: Page, edit: number): Promise<string> {
  await page.evaluate('probe.totals = {}');
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press(String(edit % 8));
  return `1${edit % 8}`;
}
