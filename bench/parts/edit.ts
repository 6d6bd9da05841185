import { setTimeout as pause } from 'node:timers/promises';
import type { Contenders } from '../peers';
import type { Rig } from '../support/browser';
import { openAtPrice, timeOneKey, timeTyping } from '../support/editing';
import { ms, printTable, Samples, times } from '../support/report';

const WARM_UP_EDITS = 4;
/** An edit is quick, and so more easily disturbed than a load. */
const ROUNDS = 15;
/** Lets the last edit's linting, type check and spare frame finish before the next is timed. */
const REST_MS = 1200;

/** Keystroke to updated preview. */
export async function measureEdit({ browser }: Rig, { ours, stock }: Contenders): Promise<void> {
  // Hookbook has no setting to change: it doesn't debounce a keystroke that follows a pause.
  const modes = [
    { label: 'One key, no debounce on either side', peer: `${stock}?immediate`, time: timeOneKey },
    { label: 'The last of five keys, as shipped', peer: stock, time: timeTyping },
  ];
  const rows: string[][] = [];
  for (const { label, peer, time } of modes) {
    const pages = {
      own: await openAtPrice(browser, ours),
      other: await openAtPrice(browser, peer),
    };
    const samples = new Samples();
    for (let edit = 0; edit < WARM_UP_EDITS + ROUNDS; edit++) {
      for (const [name, page] of Object.entries(pages)) {
        await pause(REST_MS);
        const taken = await time(page, edit);
        if (edit >= WARM_UP_EDITS) samples.add(name, taken);
      }
    }
    for (const page of Object.values(pages)) await page.context().close();
    const [own, other] = [samples.median('own'), samples.median('other')];
    rows.push([label, ms(own), ms(other), times(other / own)]);
  }
  printTable(['Keystroke to updated preview', 'Hookbook', 'Stock', 'Faster than stock'], rows);
}
