import type { Page } from '@playwright/test';
import { getPages } from '../../lib/catalogue';
import type { Contenders } from '../peers';
import type { Rig } from '../support/browser';
import { openAtPrice, timeOneKey } from '../support/editing';
import { printTable, times } from '../support/report';

/** The JavaScript heaps of the page and of its frames' process, after garbage collection. */
async function heapMegabytes(page: Page): Promise<number> {
  await page.locator('iframe[title="Last run"]').waitFor({ state: 'detached' });
  let bytes = 0;
  for (const target of [page, ...page.frames().slice(1, 2)]) {
    const session = await page.context().newCDPSession(target);
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    bytes += (await session.send('Runtime.getHeapUsage')).usedSize;
    await session.detach();
  }
  return bytes / 1e6;
}

async function growth(
  page: Page,
  steps: number,
  step: (index: number) => Promise<unknown>,
): Promise<string[]> {
  let early = 0;
  for (let index = 0; index < steps; index++) {
    await step(index);
    if (index === 9) early = await heapMegabytes(page);
  }
  const late = await heapMegabytes(page);
  await page.context().close();
  return [`${early.toFixed(1)} MB`, `${late.toFixed(1)} MB`, times(late / early)];
}

export async function measureMemory({ browser }: Rig, { ours }: Contenders): Promise<void> {
  const editor = await openAtPrice(browser, ours);
  const edits = await growth(editor, 500, (edit) => timeOneKey(editor, edit));

  const hooks = getPages()
    .filter(({ section }) => section === 'hooks')
    .reverse();
  const visits = async (among: number): Promise<string[]> => {
    const reader = await browser.newPage();
    await reader.goto(ours);
    await reader.locator('[data-status=running]').first().waitFor();
    return growth(reader, 50, async (index) => {
      const { path, recipes } = hooks[index % among] ?? { recipes: [] };
      await reader.locator(`a[href="${path}"]`).filter({ visible: true }).first().click();
      await reader.locator(`[data-recipe="${recipes[0]?.id}"] [data-status=running]`).waitFor();
    });
  };

  printTable(
    ['Memory', 'After ten', 'At the end', 'Growth'],
    [
      ['500 edits', ...edits],
      ['50 page changes, among ten pages', ...(await visits(10))],
      ['50 page changes, each to a new page', ...(await visits(hooks.length))],
    ],
  );
}
