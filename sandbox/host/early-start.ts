// Inlined in every page's head. It starts the first demo from the server's HTML, while the page's
// own scripts are still downloading, and leaves the frame for `Preview` to take over.
import type { Bundle } from '../project';
import { fetchText } from './assets';
import { DemoStorage } from './demo-storage';
import { EARLY_FRAME, type EarlyFrame, type EarlyPlan } from './early-frame';
import { openFrame } from './open-frame';
import { runMessage } from './run-message';
import { hasDraft } from './saved-work';

function start(slot: HTMLElement, plan: EarlyPlan): void {
  const setup = { scripts: plan.scripts, online: false };
  const early: EarlyFrame = { ...openFrame(slot, plan.title, setup), setup };
  Object.assign(slot, { [EARLY_FRAME]: early });

  const run = fetchText(plan.url).then((text) => {
    if (!(EARLY_FRAME in slot)) return;
    const { bundle }: { bundle: Bundle } = JSON.parse(text);
    const storage = { local: new DemoStorage(plan.id).read(), session: {} };
    early.sent = runMessage(bundle, plan.settings, storage, setup);
    early.port.postMessage(early.sent);
  });
  // The page tries again when it takes over, and reports the failure then.
  Promise.all([run, early.handedOver]).catch(() => {
    if (Reflect.get(slot, EARLY_FRAME) !== early) return;
    Reflect.deleteProperty(slot, EARLY_FRAME);
    early.element.remove();
  });
}

const parsing = new MutationObserver(() => {
  const slot = document.querySelector<HTMLElement>('.frame-slot');
  if (!slot) return;
  parsing.disconnect();
  const recipe = slot.closest<HTMLElement>('[data-early]');
  // A fragment is a share link, whose code comes first, or an anchor further down.
  if (!recipe || location.hash || recipe.getBoundingClientRect().top > innerHeight) return;
  const plan: EarlyPlan = JSON.parse(recipe.dataset.early ?? '');
  if (!hasDraft(plan.id)) start(slot, plan);
});
parsing.observe(document, { childList: true, subtree: true });
addEventListener('DOMContentLoaded', () => parsing.disconnect());
