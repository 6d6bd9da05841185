import type { PageMessage } from '../protocol';
import type { FrameSetup, OpenFrame } from './open-frame';
import type { RunSettings } from './run-message';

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

/** A frame that started before hydration. What it has said since then waits in its port. */
export interface EarlyFrame extends OpenFrame {
  setup: FrameSetup;
  sent?: PageMessage;
}

/** The property of the slot under which the frame is left. */
export const EARLY_FRAME = 'hookbookEarlyFrame';

export function takeEarlyFrame(slot: HTMLElement): EarlyFrame | undefined {
  const early: EarlyFrame | undefined = Reflect.get(slot, EARLY_FRAME);
  Reflect.deleteProperty(slot, EARLY_FRAME);
  return early;
}
