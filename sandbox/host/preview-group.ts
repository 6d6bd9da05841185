import type { Bundle, Problem } from '../project';
import type { FrameMessage, PageMessage, StoredItems } from '../protocol';
import { changeItems } from '../storage-items';
import { DemoStorage } from './demo-storage';
import type { FrameSetup } from './open-frame';
import { Preview } from './preview';
import { runMessage, type RunSettings } from './run-message';
import { onThemeChange } from './theme';

export interface StageEvents {
  /** `tab` is 0 for the main preview, and 1 for the copy that plays another browser tab. */
  onMessage(message: FrameMessage, tab: number): void;
  onEnd(problem: Problem | null): void;
}

export interface StageStorage {
  local: StoredItems;
  sessions: Map<string, string>[];
}

/** A demo's previews, and what they share as a browser's tabs would: storage and the theme. */
export class Stage {
  private readonly own: { local: DemoStorage; sessions: StageStorage['sessions'] };
  private local: DemoStorage;
  private sessions: Map<string, string>[] = [];
  private previews: Preview[] = [];

  constructor(
    private readonly id: string,
    private readonly events: StageEvents,
  ) {
    this.local = new DemoStorage(id);
    this.own = { local: this.local, sessions: [] };
  }

  /** Puts a preview in each slot. The returned function removes them. */
  attach(slots: { element: HTMLElement; title: string }[]): () => void {
    this.previews = slots.map(
      ({ element, title }, tab) =>
        new Preview(element, title, {
          onMessage: (message) => this.onMessage(message, tab),
          onEnd: (problem) => {
            this.stop();
            this.events.onEnd(problem);
          },
        }),
    );
    const stopTheme = onThemeChange((theme) => this.send({ type: 'theme', theme }));
    const stopStorage = this.own.local.subscribe((key, value) => {
      if (this.local === this.own.local) this.send({ type: 'storage', key, value });
    });
    return () => {
      stopTheme();
      stopStorage();
      this.stop();
      this.previews = [];
    };
  }

  get tabCount(): number {
    return this.previews.length;
  }

  get hasSessionStorage(): boolean {
    return this.sessions.length > 0;
  }

  run(bundle: Bundle, settings: RunSettings, setup: FrameSetup): void {
    const local = this.local.read();
    this.previews.forEach((preview, tab) => {
      const storage = { local, session: Object.fromEntries(this.sessions[tab] ?? []) };
      preview.run(runMessage(bundle, settings, storage, setup), setup);
    });
  }

  /** Starts the next run's frames ahead of time, or with `null` gives them up. */
  prepare(setup: FrameSetup | null): void {
    for (const preview of this.previews) {
      if (setup) preview.prepare(setup, true);
      else preview.dropSpare();
    }
  }

  /** Sends to every preview, or to all but the one that a relayed message came from. */
  send(message: PageMessage, exceptTab?: number): void {
    this.previews.forEach((preview, tab) => tab !== exceptTab && preview.send(message));
  }

  stop(): void {
    for (const preview of this.previews) preview.stop();
  }

  /** Gives a link's code storage of its own, for this browser tab. `null` brings the reader's back. */
  setStorageAside(link: string | null): void {
    const { own } = this;
    if (this.local === own.local) own.sessions = this.sessions;
    this.local = link ? new DemoStorage(`${this.id}:${link}`, 'sessionStorage') : own.local;
    this.sessions = link ? [] : own.sessions;
  }

  /** Replaces all that the demo has stored, and returns what was there. */
  swapStorage(next: StageStorage = { local: {}, sessions: [] }): StageStorage {
    const previous = { local: this.local.read(), sessions: this.sessions };
    this.local.replace(next.local);
    this.sessions = next.sessions;
    return previous;
  }

  private onMessage(message: FrameMessage, tab: number): void {
    if (message.type !== 'storage') return this.events.onMessage(message, tab);
    const { area, key, value } = message;
    if (area === 'session') return void changeItems((this.sessions[tab] ??= new Map()), key, value);
    this.local.change(key, value);
    this.send({ type: 'storage', key, value }, tab);
  }
}
