import { setTimeout as pause } from 'node:timers/promises';
import { EDIT_DELAY_MS } from '../../components/session/runner';
import type { Contenders } from '../peers';
import type { Rig } from '../support/browser';
import { openAtPrice, typeLastDigit } from '../support/editing';
import { timeSinceKey } from '../support/probe';
import { ms, printTable, ROUNDS, Samples, times } from '../support/report';

const WARM_UP_EDITS = 4;
/** Lets the last edit's linting, type check and spare frame finish before the next is timed. */
const REST_MS = 1200;

const WITHOUT_DELAY = `{
  const wait = setTimeout;
  if (window === top) setTimeout = (run, delay, ...rest) => wait(run, delay === ${EDIT_DELAY_MS} ? 0 : delay, ...rest);
}`;

/** Keystroke to updated preview. */
export async function measureEdit({ browser }: Rig, { ours, stock }: Contenders): Promise<void> {
  const pages = {
    'ours direct': await openAtPrice(browser, ours, WITHOUT_DELAY),
    'stock direct': await openAtPrice(browser, `${stock}?immediate`),
    'ours shipped': await openAtPrice(browser, ours),
    'stock shipped': await openAtPrice(browser, stock),
  };
  const samples = new Samples();
  for (let edit = 0; edit < WARM_UP_EDITS + ROUNDS; edit++) {
    for (const [name, page] of Object.entries(pages)) {
      await pause(REST_MS);
      const time = await timeSinceKey(page, await typeLastDigit(page, edit));
      if (edit >= WARM_UP_EDITS) samples.add(name, time);
    }
  }
  for (const page of Object.values(pages)) await page.context().close();

  printTable(
    ['Keystroke to updated preview', 'Hookbook', 'Stock', 'Faster than stock'],
    Object.entries({ direct: 'No debounce on either side', shipped: 'As shipped' }).map(
      ([mode, label]) => {
        const [own, other] = [samples.median(`ours ${mode}`), samples.median(`stock ${mode}`)];
        return [label, ms(own), ms(other), times(other / own)];
      },
    ),
  );
}
