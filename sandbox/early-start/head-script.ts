// The build inlines this at the top of each page whose first recipe can start from the HTML alone.
// The demo gets the network and the CPU first, and the page's own scripts follow.
import type { EarlyPlan } from './early-frame';
import { startEarly } from './start-demo';
import { keepEarlyInput } from './early-input';

/** However slow the demo is, the page's scripts wait no longer than this. */
const LONGEST_HOLD_MS = 3000;

const script = document.currentScript;
const plan: EarlyPlan = JSON.parse(script?.dataset.early ?? '');
const held = script?.dataset.held?.split(' ') ?? [];
// React doesn't know this element, and would take it for the next script that it hydrates.
script?.remove();

function releaseScripts(): void {
  for (const src of held.splice(0)) {
    document.head.append(Object.assign(document.createElement('script'), { src, async: true }));
  }
}

keepEarlyInput(releaseScripts);
setTimeout(releaseScripts, LONGEST_HOLD_MS);
void startEarly(plan).finally(releaseScripts);
