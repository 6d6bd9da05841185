import type { Problem } from '../project';
import { parseFrameMessage, type FrameMessage, type PageMessage } from '../protocol';
import type { OpenFrame } from './open-frame';
import { STARTUP_TICKS, unwatch, watch, type Watched } from './watchdog';

export interface FrameEvents {
  onMessage(message: FrameMessage): void;
  /** The frame has been removed: for its own problem, or (`null`) because another frame hung. */
  onEnd(problem: Problem | null): void;
}

/** Far above what the runtime sends for any honest demo. */
const MAX_MESSAGES_PER_SECOND = 5000;

const HANG: Problem = {
  kind: 'hang',
  message:
    'The demo stopped answering. Look for an endless loop, or a very slow regular expression.',
};

/** The page's end of one sandboxed frame: checks what it says, and removes it if it misbehaves. */
export class Frame implements Watched {
  readonly element: HTMLIFrameElement;
  silence = 0;
  inDialog = false;
  startUp = STARTUP_TICKS;
  private readonly port: MessagePort;
  private ranAt = 0;
  private destroyed = false;
  private burst = { second: 0, count: 0 };

  constructor(
    { element, port, handedOver }: OpenFrame,
    private readonly events: FrameEvents,
  ) {
    this.element = element;
    this.port = port;
    // Only the frame that was given the other end can post here, so the source needs no more check.
    port.onmessage = ({ data }) => this.receive(data);

    handedOver.then(
      () => {
        if (this.destroyed) return;
        watch(this);
        const message = 'The code tried to leave or reload its page, which a demo can’t do.';
        element.addEventListener('load', () => this.end({ kind: 'navigation', message }));
      },
      (error: Error) =>
        this.end({ kind: 'load', message: `The demo’s runtime didn’t load: ${error.message}.` }),
    );
  }

  send(message: PageMessage): void {
    if (message.type === 'run' || message.type === 'run-tests') this.ranAt = performance.now();
    this.port.postMessage(message);
  }

  destroy(): void {
    this.destroyed = true;
    unwatch(this);
    this.port.onmessage = null;
    this.port.close();
    this.element.remove();
  }

  ping(): void {
    this.send({ type: 'ping' });
  }

  /** The frame that the reader is using, or else the one that started last. */
  suspicion(): number {
    return document.activeElement === this.element ? Infinity : this.ranAt;
  }

  onHang(guilty: boolean): void {
    this.end(guilty ? HANG : null);
  }

  private end(problem: Problem | null): void {
    if (this.destroyed) return;
    this.destroy();
    this.events.onEnd(problem);
  }

  /** Takes in one thing that the frame has said. */
  receive(data: unknown): void {
    if (this.destroyed) return;
    const second = Math.floor(performance.now() / 1000);
    if (second !== this.burst.second) this.burst = { second, count: 0 };
    if (++this.burst.count > MAX_MESSAGES_PER_SECOND) {
      return this.end({ kind: 'hang', message: 'The code flooded the page with messages.' });
    }

    const message = parseFrameMessage(data);
    if (!message) return;
    this.silence = this.startUp = 0;
    if (message.type === 'dialog') this.inDialog = message.open;
    else if (message.type === 'problem' && message.problem.kind === 'hang')
      this.end(message.problem);
    else if (message.type !== 'pong') this.events.onMessage(message);
  }
}
