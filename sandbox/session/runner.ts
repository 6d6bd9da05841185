import type { FrameSetup } from '../host/open-frame';
import { scriptsFor } from '../host/scripts';
import type { RunSettings } from '../host/run-message';
import { PreviewGroup } from '../host/preview-group';
import type { Problem, Program } from '../project';
import type { FrameMessage } from '../protocol';
import { Emitter } from './emitter';
import { Store } from './store';

export type Built = Program | { problem: Problem };

export interface RunnerState {
  /** `outdated`: the code doesn't compile, so the last good run is still on show. */
  status: 'idle' | 'starting' | 'running' | 'outdated' | 'stopped';
  problem: Problem | null;
  /** What the next run starts with. */
  settings: RunSettings;
  /** Files of public/sandbox/ that run before the runtime, and so before React. */
  preludes: string[];
  /** Lets the code reach real addresses. */
  online: boolean;
}

/** An edit runs at once. Edits that come closer together than this wait for such a pause. */
const BURST_MS = 50;
/** Half-typed code is often broken. Its error waits until the typing pauses. */
const PROBLEM_DELAY_MS = 350;

/** Decides when a demo runs, and keeps track of how the run went. */
export class Runner extends Store<RunnerState> {
  readonly previews: PreviewGroup;
  /** A new run is about to start. */
  readonly starts = new Emitter();
  /** Each checked message of the current run, with the preview that it came from. */
  readonly messages = new Emitter<[message: FrameMessage, preview: number]>();

  private active = false;
  /** It isn't known yet which code to run. */
  private held = true;
  private expectsEdits = false;
  private packages: string[] = [];
  private unrendered = new Set<number>();
  /** Counts requests to run, so that a slow one can't overtake a newer one. */
  private ticket = 0;
  private editedAt = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    id: string,
    settings: RunSettings,
    private readonly build: () => Built | Promise<Built>,
  ) {
    super({ status: 'idle', problem: null, settings, preludes: [], online: false });
    this.previews = new PreviewGroup(id, {
      onMessage: (message, preview) => this.onMessage(message, preview),
      onEnd: (problem) => this.onEnd(problem),
    });
  }

  /** Lets the demo run. One that was stopped for hanging waits to be asked. */
  start(): void {
    if (this.active) return;
    this.active = true;
    if (this.state.status !== 'stopped') this.run();
  }

  /** Removes the frames, until `start`. */
  suspend(): void {
    this.active = false;
    this.cancel();
    this.previews.stop();
    if (this.state.status !== 'stopped') this.update({ status: 'idle', problem: null });
  }

  /** Runs the current code afresh. */
  run(): void {
    this.request(0, 0);
  }

  runAfterEdit(): void {
    const inBurst = performance.now() - this.editedAt < BURST_MS;
    this.editedAt = performance.now();
    this.request(inBurst ? BURST_MS : 0, PROBLEM_DELAY_MS);
  }

  /** Lets no run start until `release`. */
  hold(): void {
    this.held = true;
    if (!this.waitsForReader) this.run();
  }

  /** Ends a hold, and starts the run that has waited for it. */
  release(): void {
    if (!this.held) return;
    this.held = false;
    if (!this.waitsForReader) this.run();
  }

  /** Ends the run and says why. It stays ended until an edit or `run`. */
  stop(problem: Problem): void {
    this.cancel();
    this.previews.stop();
    this.update({ status: 'stopped', problem });
  }

  /** Changes how later runs start. Call `run` to apply it now. */
  configure(
    changes: Partial<Pick<RunnerState, 'preludes' | 'online'>> & {
      settings?: Partial<RunSettings>;
    },
  ): void {
    this.update({ ...changes, settings: { ...this.state.settings, ...changes.settings } });
  }

  /** Adds or removes a prelude. If that is a change, the demo starts again. */
  setPrelude(name: string, wanted: boolean): void {
    const { preludes } = this.state;
    if (preludes.includes(name) === wanted) return;
    this.update({ preludes: wanted ? [...preludes, name] : preludes.filter((it) => it !== name) });
    this.run();
  }

  /** While the reader is in the editor, the next run's frame is kept ready. */
  expectEdits(expected: boolean): void {
    this.expectsEdits = expected;
    if (this.active) this.previews.prepare(expected ? this.setup : null);
  }

  dismissProblem(): void {
    this.update({ problem: null });
  }

  /** A demo that hung does. One that failed to load doesn't, once other code is asked for. */
  private get waitsForReader(): boolean {
    const { status, problem } = this.state;
    return status === 'stopped' && problem?.kind !== 'load';
  }

  private get setup(): FrameSetup {
    const { preludes, online } = this.state;
    return { scripts: [...preludes, ...scriptsFor(this.packages)], online };
  }

  private cancel(): number {
    clearTimeout(this.timer);
    this.unrendered.clear();
    return ++this.ticket;
  }

  private request(delay: number, problemDelay: number): void {
    const ticket = this.cancel();
    this.update(this.active ? { status: 'starting' } : { status: 'idle', problem: null });
    if (!this.active || this.held) return;
    const launch = (built: Built): void => {
      if (ticket === this.ticket) this.launch(built, problemDelay);
    };
    const begin = (): void => {
      const built = this.build();
      // With nothing to fetch, the run leaves before React renders, so that both work at once.
      if (built instanceof Promise) void built.then(launch);
      else launch(built);
    };
    if (delay === 0) begin();
    else this.timer = setTimeout(begin, delay);
  }

  private launch(result: Built, problemDelay: number): void {
    if ('problem' in result) {
      const show = (): void => this.update({ status: 'outdated', problem: result.problem });
      this.timer = setTimeout(show, problemDelay);
      return;
    }
    this.packages = result.packages;
    this.update({ problem: null });
    this.starts.emit();
    this.unrendered = new Set(Array(this.previews.count).keys());
    this.previews.run(result.bundle, this.state.settings, this.setup);
  }

  private onMessage(message: FrameMessage, preview: number): void {
    if (
      message.type === 'rendered' &&
      this.unrendered.delete(preview) &&
      this.unrendered.size === 0
    ) {
      this.update({ status: 'running' });
      // In a task of its own, so that this run is shown first.
      if (this.expectsEdits) setTimeout(() => this.expectEdits(this.expectsEdits));
    }
    // The first problem is the cause. Those that follow are often only its effects.
    if (message.type === 'problem' && !this.state.problem)
      this.update({ problem: message.problem });
    this.messages.emit(message, preview);
  }

  private onEnd(problem: Problem | null): void {
    const newerCodeWaits = this.state.status === 'starting' && this.unrendered.size === 0;
    if (newerCodeWaits || this.state.status === 'outdated') return;
    if (problem) this.stop(problem);
    // Another frame hung. A new one must wait until all are gone, or it would join their process.
    else queueMicrotask(() => this.run());
  }
}
