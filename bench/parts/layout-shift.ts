import { getPages } from '../../lib/catalogue';
import type { Contenders } from '../peers';
import type { Rig } from '../support/browser';
import { printTable } from '../support/report';

const SUM_SHIFTS = `window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value)))
    .observe({ type: 'layout-shift', buffered: true });`;

/** Every layout shift, summed, while the longest page loads and each of its demos starts. */
export async function measureLayoutShift({ browser }: Rig, { ours }: Contenders): Promise<void> {
  const longest = getPages().reduce((a, b) => (b.source.length > a.source.length ? b : a));
  const rows: string[][] = [];
  for (const width of [1360, 360]) {
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    await page.addInitScript(SUM_SHIFTS);
    await page.goto(new URL(longest.path, ours).href);
    for (const { id } of longest.recipes) {
      await page.locator(`#${id}`).scrollIntoViewIfNeeded();
      await page.locator(`#${id} [data-status=running]`).waitFor();
    }
    rows.push([`${width} px wide`, (await page.evaluate<number>('shift')).toFixed(4)]);
    await page.close();
  }
  printTable([`Layout shift on ${longest.path}`, 'Score'], rows);
}
