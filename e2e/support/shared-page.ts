import type { BrowserContext, Page } from '@playwright/test';
import { test as base } from './test';

/** Calls whose effects would outlast the test that made them. */
const LASTING = [
  ...['addInitScript', 'route', 'routeWebSocket', 'exposeFunction', 'exposeBinding'],
  ...['setViewportSize', 'emulateMedia', 'newPage', 'newCDPSession', 'setOffline'],
  ...['grantPermissions', 'addCookies'],
];

interface Kept {
  options?: string;
  page?: Page;
  spoilt?: boolean;
}

function noticeLastingCalls(target: Page | BrowserContext, kept: Kept) {
  for (const name of LASTING.filter((method) => method in target)) {
    const original = Reflect.get(target, name);
    Reflect.set(target, name, (...args: unknown[]) => {
      kept.spoilt = true;
      return original.apply(target, args);
    });
  }
}

/** Leaves the kept page's last document, and forgets what it stored: drafts, demos' values. */
export async function leaveAndForget(page: Page) {
  if (page.url() === 'about:blank') return;
  // From a document with no script, so that nothing is saved again on the way out.
  await page.goto('/robots.txt');
  await page.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
}

/**
 * A new browser context costs more than most tests do. Here a worker keeps one page from test to
 * test, until a test fails, asks for other options, or does something lasting to it.
 */
export const test = base.extend<object, { kept: Kept }>({
  kept: [
    async ({ browser }, use) => {
      await use({});
      await Promise.all(browser.contexts().map((context) => context.close()));
    },
    { scope: 'worker' },
  ],

  context: async (
    {
      browser,
      kept,
      contextOptions,
      viewport,
      locale,
      timezoneId,
      colorScheme,
      hasTouch,
      permissions,
    },
    use,
    info,
  ) => {
    const wanted = {
      ...contextOptions,
      viewport,
      locale,
      timezoneId,
      colorScheme,
      hasTouch,
      permissions,
    };
    if (kept.spoilt || kept.options !== JSON.stringify(wanted)) {
      await kept.page?.context().close();
      const page = await (await browser.newContext(wanted)).newPage();
      Object.assign(kept, { page, options: JSON.stringify(wanted), spoilt: false });
      noticeLastingCalls(page, kept);
      noticeLastingCalls(page.context(), kept);
    }

    const page = kept.page!;
    const events = ['console', 'pageerror', 'dialog', 'request', 'response'];
    await use(page.context());
    for (const event of events) page.removeAllListeners(event);
    if (info.status !== 'passed' || page.isClosed()) kept.spoilt = true;
  },

  page: ({ context }, use) => use(context.pages()[0]!),
});
