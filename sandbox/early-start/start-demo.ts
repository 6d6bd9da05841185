import type { Bundle } from '../project';
import { fetchScript, fetchText } from '../download/assets';
import { DemoStorage } from '../host/demo-storage';
import {
  EARLY_FRAME,
  TAKEN_OVER,
  takeEarlyFrame,
  type EarlyFrame,
  type EarlyPlan,
} from './early-frame';
import { openFrame, type OpenFrame } from '../host/open-frame';
import { runMessage } from '../host/run-message';
import { hasDraft } from '../share/saved-work';
import { NEAR } from '../host/viewport';

const RENDERED = JSON.stringify({ type: 'rendered' });

function whenSlotIsParsed(): Promise<HTMLElement> {
  return new Promise((resolve) => {
    const parsing = new MutationObserver(() => {
      const slot = document.querySelector<HTMLElement>('.frame-slot');
      if (!slot) return;
      parsing.disconnect();
      resolve(slot);
    });
    parsing.observe(document, { childList: true, subtree: true });
  });
}

async function whenTextIsShown(): Promise<void> {
  if (document.readyState === 'loading') {
    await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  }
  await document.fonts.ready;
}

function isNear(slot: HTMLElement): Promise<boolean> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(
      ([entry]) => {
        observer.disconnect();
        resolve(entry?.isIntersecting === true);
      },
      { rootMargin: NEAR },
    );
    observer.observe(slot.closest('[data-recipe]') ?? slot);
  });
}

/** Sends the recipe's code, and resolves when the frame has rendered it. */
async function run(early: EarlyFrame, plan: EarlyPlan, isOurs: () => boolean): Promise<void> {
  const rendered = new Promise<void>((resolve) => {
    early.port.onmessage = ({ data }) => {
      early.heard.push(data);
      if (data === RENDERED) resolve();
    };
  });
  const { bundle }: { bundle: Bundle } = JSON.parse(await fetchText(plan.url));
  if (!isOurs()) return;
  const storage = { local: new DemoStorage(plan.id).read(), session: {} };
  early.sent = runMessage(bundle, plan.settings, storage, early.setup);
  early.port.postMessage({ ...early.sent, whenSized: true });
  await early.handedOver;
  return rendered;
}

/**
 * Starts a page's first demo from the document's head, and leaves the frame in its slot for
 * `Preview` to take over. Resolves when the demo has rendered, or is left for the page to start.
 */
export async function startEarly(plan: EarlyPlan): Promise<void> {
  // On a phone the text comes first: bandwidth is scarce, and the recipe is often far down.
  const eager = matchMedia('(min-width: 40rem)').matches;
  // The page tries a failed download again when it takes over, and reports the failure then.
  if (eager) void Promise.allSettled([...plan.scripts.map(fetchScript), fetchText(plan.url)]);
  // A fragment is a share link, whose code comes first, or an anchor further down.
  if (location.hash || hasDraft(plan.id)) return;

  const setup = { scripts: plan.scripts, online: false };
  const open = (parent: HTMLElement): OpenFrame => {
    const frame = openFrame(parent, plan.title, setup);
    frame.handedOver.catch(() => {});
    return frame;
  };
  // Only `moveBefore` can move a frame without reloading it.
  const parked = eager && 'moveBefore' in Element.prototype ? open(document.head) : null;
  const slot = await whenSlotIsParsed();
  if (!eager) await whenTextIsShown();
  const near = isNear(slot);
  if (parked) slot.moveBefore(parked.element, null);
  else if (!(await near) || TAKEN_OVER in slot) return;

  const early: EarlyFrame = { ...(parked ?? open(slot)), setup, heard: [] };
  Object.assign(slot, { [EARLY_FRAME]: early });
  const discard = (): void => takeEarlyFrame(slot)?.element.remove();
  const ran = run(early, plan, () => EARLY_FRAME in slot).catch(discard);
  return (await near) ? ran : discard();
}
