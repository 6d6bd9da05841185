import type { Contenders } from '../peers';
import type { Rig } from '../support/browser';
import { addProbe, timeLoad } from '../support/probe';
import { ms, printTable, ROUNDS, Samples, times } from '../support/report';

/** Navigation to a live demo, with a cold and a warm cache. */
export async function measureLoad(rig: Rig, contenders: Contenders, slow: boolean): Promise<void> {
  const samples = new Samples();
  // Round 0 fills the servers' caches of compressed files, and isn't counted.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, url] of Object.entries(contenders)) {
      const context = await rig.browser.newContext({ serviceWorkers: 'block' });
      await addProbe(context);
      const page = await context.newPage();
      for (const cache of round === 0 ? ['cold'] : ['cold', 'warm']) {
        await page.goto('about:blank');
        rig.throttle(slow && round > 0);
        const time = await timeLoad(page, url);
        rig.throttle(false);
        if (round > 0) samples.add(`${name} ${cache}`, time);
        await page.waitForLoadState();
      }
      await context.close();
    }
  }

  printTable(
    [
      'Navigation to a live demo',
      'Hookbook',
      'Floor',
      'Framed floor',
      'Stock',
      'Over the floor',
      'Faster than stock',
    ],
    ['cold', 'warm'].map((cache) => {
      const [ours = 0, floor = 0, framed = 0, stock = 0] = ['ours', 'floor', 'framed', 'stock'].map(
        (name) => samples.median(`${name} ${cache}`),
      );
      const label = `${slow ? 'Throttled' : 'Loopback'}, ${cache} cache`;
      return [
        label,
        ms(ours),
        ms(floor),
        ms(framed),
        ms(stock),
        times(ours / floor),
        times(stock / ours),
      ];
    }),
  );
}
