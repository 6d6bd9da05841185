import type { PageMessage } from '../protocol';
import type { FrameSetup, OpenFrame } from '../host/open-frame';
import type { RunSettings } from '../host/run-message';

/** What a recipe's `data-early` attribute holds. */
export interface EarlyPlan {
  id: string;
  /** The frame's title. */
  title: string;
  /** The address of the recipe's project.json. */
  url: string;
  scripts: string[];
  settings: RunSettings;
}

/** A frame that started before hydration. */
export interface EarlyFrame extends OpenFrame {
  setup: FrameSetup;
  sent?: PageMessage;
  /** All that it has said, unchecked. */
  heard: unknown[];
}

/** The title of the frame that shows a demo. */
export function previewTitle(title: string): string {
  return `Preview: ${title}`;
}

/** The property of the slot under which the frame is left. */
export const EARLY_FRAME = 'hookbookEarlyFrame';
/** The property of a slot that the page is in charge of, where it is too late to start early. */
export const TAKEN_OVER = 'hookbookTakenOver';

export function takeEarlyFrame(slot: HTMLElement): EarlyFrame | undefined {
  const early: EarlyFrame | undefined = Reflect.get(slot, EARLY_FRAME);
  Reflect.deleteProperty(slot, EARLY_FRAME);
  Reflect.set(slot, TAKEN_OVER, true);
  return early;
}
