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
  window.probe = { totals: {}, key: 0, shown: 0 };
  addEventListener('message', ({ data }) => data?.total && (probe.totals[data.total] ??= data.at - performance.timeOrigin));
  addEventListener('keydown', (event) => (probe.key = event.timeStamp), true);
  new MutationObserver(() => (probe.shown = performance.now()))
    .observe(document, { subtree: true, attributeFilter: ['data-status'] });
  Object.defineProperty(HTMLIFrameElement.prototype, 'srcdoc', {
    set(html) { this.setAttribute('srcdoc', html + '<script>' + ${JSON.stringify(IN_FRAME)} + '</script>'); },
  });
}`;

export async function addProbe(context: BrowserContext): Promise<void> {
  await context.addInitScript(IN_PAGE + IN_FRAME);
}

/** Milliseconds from the start of navigation until the demo first held this total. */
export async function timeOfTotal(page: Page, total: string): Promise<number> {
  const found = await page.waitForFunction(`probe.totals['${total}']`, null, {
    polling: 100,
    timeout: 300_000,
  });
  return (await found.jsonValue()) as number;
}

/** Milliseconds from the last key press until this total was in view. */
export async function timeSinceKey(page: Page, total: string): Promise<number> {
  const rendered = await timeOfTotal(page, total);
  // Our new frame renders out of sight, and is shown when the status changes.
  await page.waitForFunction(`!document.querySelector('[data-status=starting]')`);
  const { key, shown } = await page.evaluate<{ key: number; shown: number }>('probe');
  return Math.max(rendered, shown) - key;
}
