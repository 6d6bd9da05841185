import { send } from '../frame/bridge';
import { takeEvents } from './history';
import { readLeaks } from './leaks';
import type { Report } from './messages';
import { readTree } from './tree';

/** Lets the effects of a render run, so that they are in the same report. */
const GATHER_MS = 20;
const PAUSE_MS = 180;

let watched = false;
let changed = true;
let busy = false;
let lastLeaks = 'null';

/** Unlike setTimeout, this keeps real time when a test has replaced the clock. */
function wait(ms: number): Promise<unknown> {
  return new Promise((resolve) => AbortSignal.timeout(ms).addEventListener('abort', resolve));
}

async function sendReports(): Promise<void> {
  // A socket or an element can go with no call that would be noticed, so leaks are polled.
  while (changed || lastLeaks !== 'null') {
    await wait(GATHER_MS);
    const leaks = readLeaks();
    if (changed || JSON.stringify(leaks) !== lastLeaks) {
      changed = false;
      lastLeaks = JSON.stringify(leaks);
      const report: Report = { events: takeEvents(), ...readTree(), leaks };
      send({ type: 'inspector', report });
    }
    await wait(PAUSE_MS);
  }
}

/** However often this is called, at most five reports go out in a second. */
export function reportSoon(): void {
  changed = true;
  if (!watched || busy) return;
  busy = true;
  void sendReports().finally(() => (busy = false));
}

/** The panel's code may load after the run has started. Until it asks, the history waits here. */
export function startReporting(): void {
  watched = true;
  reportSoon();
}
