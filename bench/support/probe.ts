import type { BrowserContext, Page } from '@playwright/test';

/** Runs in every frame, and tells the top one when the demo's total changes. */
const IN_FRAME = `(() => {
  let last;
  new MutationObserver(() => {
    const total = /Total: €(\\d+)/.exec(document.querySelector('#root article')?.textContent)?.[1];
    if (total && total !== last) top.postMessage({ total, at: performance.timeOrigin + performance.now() }, '*');
    last = total;
  }).observe(document, { subtree: true, childList: true, characterData: true });
})();`;

// An init script can reach a sandboxed frame late, so there the probe goes into its HTML.
const IN_PAGE = `if (window === top) {
  addEventListener('message', ({ data }) => {
    if (data?.total) console.debug("total", data.total, data.at - performance.timeOrigin);
  });
  addEventListener('keydown', (event) => (window.keyAt = event.timeStamp), true);
  Object.defineProperty(HTMLIFrameElement.prototype, 'srcdoc', {
    set(html) { this.setAttribute('srcdoc', html + '<script>' + ${JSON.stringify(IN_FRAME)} + '</script>'); },
  });
}`;

export async function addProbe(context: BrowserContext): Promise<void> {
  await context.addInitScript(IN_PAGE + IN_FRAME);
}

/**
 * Does something, and gives the milliseconds from the start of navigation until the demo next held
 * this total. It listens and doesn't poll, since running code in the page would slow the page down.
 */
async function timeOfTotal(
  page: Page,
  total: string,
  act: () => Promise<unknown>,
): Promise<number> {
  const prefix = `total ${total} `;
  const [message] = await Promise.all([
    page.waitForEvent('console', {
      predicate: (heard) => heard.text().startsWith(prefix),
      timeout: 60_000,
    }),
    act(),
  ]);
  return Number(message.text().slice(prefix.length));
}

/** Milliseconds from the start of navigation to the demo's first render. */
export function timeLoad(page: Page, url: string): Promise<number> {
  return timeOfTotal(page, '18', () => page.goto(url, { waitUntil: 'commit' }));
}

/** Milliseconds from the last key that `type` presses until the demo holds this total. */
export async function timeEdit(
  page: Page,
  total: string,
  type: () => Promise<unknown>,
): Promise<number> {
  const rendered = await timeOfTotal(page, total, type);
  return rendered - (await page.evaluate<number>('keyAt'));
}
