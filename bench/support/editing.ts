import type { Browser, Page } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import { addProbe, timeEdit, timeLoad } from './probe';

/** A hundred words a minute. */
const KEY_INTERVAL_MS = 120;

/** Opens a contender with the cursor just after the 18 of `const PRICE = 18;`. */
export async function openAtPrice(browser: Browser, url: string): Promise<Page> {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  await addProbe(context);
  const page = await context.newPage();
  await timeLoad(page, url);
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

async function select(page: Page, characters: number): Promise<void> {
  for (let count = 0; count < characters; count++) await page.keyboard.press('Shift+ArrowLeft');
  // Lets the selection be drawn before the timed key.
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
}

/** Changes the price's last digit with one keystroke, and times it. */
export async function timeOneKey(page: Page, edit: number): Promise<number> {
  const digit = String(edit % 8);
  await select(page, 1);
  return timeEdit(page, `1${digit}`, () => page.keyboard.press(digit));
}

/** Types a price of five digits over the last, and times the final keystroke. */
export async function timeTyping(page: Page, edit: number): Promise<number> {
  const price = `${(edit % 8) + 2}4680`;
  await select(page, edit === 0 ? 2 : price.length);
  return timeEdit(page, price, async () => {
    for (const digit of price)
      await Promise.all([page.keyboard.press(digit), pause(KEY_INTERVAL_MS)]);
  });
}
