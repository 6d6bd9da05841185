import type { Problem } from '../project';
import type { FrameMessage, PageMessage } from '../protocol';
import { takeEarlyFrame } from '../early-start/early-frame';
import { Frame, type FrameEvents } from './frame';
import { openFrame, type FrameSetup, type OpenFrame } from './open-frame';

const SPARE_TITLE = 'Next run';
const RETIRED_TITLE = 'Last run';
/** How long the last run stays under the new one, which needs a moment to paint. */
const OVERLAP_MS = 100;

function same(a: object, b: object): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/**
 * One place on the page where a demo runs. Every run gets a new frame, which lies over the old one
 * and is transparent until it has rendered. A spare can be started ahead, so that an edit shows at once.
 */
export class Preview {
  private shown: Frame | null = null;
  /** The latest run, and the only one that is listened to. */
  private current: Frame | null = null;
  private retired: Frame | null = null;
  private spare: { frame: Frame; setup: FrameSetup } | null = null;

  constructor(
    private readonly container: HTMLElement,
    private readonly title: string,
    private readonly events: FrameEvents,
  ) {}

  run(message: PageMessage, setup: FrameSetup): void {
    if (this.adoptEarlyFrame(message, setup)) return;
    if (this.current !== this.shown) this.current?.destroy();
    this.prepare(setup);
    this.current = this.spare?.frame ?? null;
    this.spare = null;
    this.send(message);
    this.current?.element.style.removeProperty('visibility');
    if (!this.shown) this.show();
  }

  /** Starts the frame that the next run will take. */
  prepare(setup: FrameSetup, warm: boolean = false): void {
    if (this.spare && same(this.spare.setup, setup)) return;
    this.dropSpare();
    const frame = this.connect(openFrame(this.container, SPARE_TITLE, setup));
    frame.element.style.visibility = 'hidden';
    if (warm) frame.send({ type: 'warm-up' });
    this.spare = { frame, setup };
  }

  dropSpare(): void {
    this.spare?.frame.destroy();
    this.spare = null;
  }

  send(message: PageMessage): void {
    this.current?.send(message);
  }

  stop(): void {
    takeEarlyFrame(this.container)?.element.remove();
    this.dropSpare();
    this.current?.destroy();
    this.shown?.destroy();
    this.retired?.destroy();
    this.current = this.shown = this.retired = null;
  }

  private connect(open: OpenFrame): Frame {
    const frame: Frame = new Frame(open, {
      onMessage: (message) => this.onMessage(frame, message),
      onEnd: (problem) => this.onEnd(frame, problem),
    });
    return frame;
  }

  /** Keeps the frame that started from the server's HTML, if it is running just what is wanted. */
  private adoptEarlyFrame(message: PageMessage, setup: FrameSetup): boolean {
    const early = takeEarlyFrame(this.container);
    if (!early) return false;
    if (!same(early.setup, setup) || !same(early.sent ?? message, message)) {
      early.element.remove();
      return false;
    }
    const frame = (this.current = this.shown = this.connect(early));
    if (!early.sent) this.send(message);
    for (const data of early.heard) frame.receive(data);
    return true;
  }

  private show(): void {
    if (!this.current || this.current === this.shown) return;
    if (this.shown) this.retire(this.shown);
    this.shown = this.current;
    this.shown.element.title = this.title;
  }

  /** Removing a frame is slow, so it waits until the new one is in view. */
  private retire(frame: Frame): void {
    this.retired?.destroy();
    this.retired = frame;
    frame.element.title = RETIRED_TITLE;
    setTimeout(() => {
      frame.destroy();
      if (this.retired === frame) this.retired = null;
    }, OVERLAP_MS);
  }

  private onMessage(frame: Frame, message: FrameMessage): void {
    if (frame !== this.current) return;
    if (message.type === 'rendered') this.show();
    this.events.onMessage(message);
  }

  private onEnd(frame: Frame, problem: Problem | null): void {
    if (frame === this.spare?.frame) this.spare = null;
    if (frame === this.shown) this.shown = null;
    if (frame !== this.current) return;
    this.stop();
    this.events.onEnd(problem);
  }
}
