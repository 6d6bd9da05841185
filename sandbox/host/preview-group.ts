import type { Bundle, Problem } from '../project';
import type { FrameMessage, PageMessage, StoredItems } from '../protocol';
import { changeItems } from '../storage-items';
import { DemoStorage } from './demo-storage';
import type { FrameSetup } from './open-frame';
import { Preview } from './preview';
import { runMessage, type RunSettings } from './run-message';
import { onThemeChange } from './theme';

export interface PreviewGroupEvents {
  /** `index` is 0 for the main preview, and 1 for the copy that plays another browser tab. */
  onMessage(message: FrameMessage, index: number): void;
  onEnd(problem: Problem | null): void;
}

export interface GroupStorage {
  local: StoredItems;
  sessions: Map<string, string>[];
}

/** A demo's previews, and what they share as a browser's tabs would: storage and the theme. */
export class PreviewGroup {
  private readonly own: { local: DemoStorage; sessions: GroupStorage['sessions'] };
  private local: DemoStorage;
  private sessions: Map<string, string>[] = [];
  private members: Preview[] = [];

  constructor(
    private readonly id: string,
    private readonly events: PreviewGroupEvents,
  ) {
    this.local = new DemoStorage(id);
    this.own = { local: this.local, sessions: [] };
  }

  /** Puts a preview in each slot. The returned function removes them. */
  attach(slots: { element: HTMLElement; title: string }[]): () => void {
    this.members = slots.map(
      ({ element, title }, index) =>
        new Preview(element, title, {
          onMessage: (message) => this.onMessage(message, index),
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
      this.members = [];
    };
  }

  get count(): number {
    return this.members.length;
  }

  get hasSessionStorage(): boolean {
    return this.sessions.length > 0;
  }

  run(bundle: Bundle, settings: RunSettings, setup: FrameSetup): void {
    const local = this.local.read();
    this.members.forEach((preview, index) => {
      const storage = { local, session: Object.fromEntries(this.sessions[index] ?? []) };
      preview.run(runMessage(bundle, settings, storage, setup), setup);
    });
  }

  /** Starts the next run's frames ahead of time, or with `null` gives them up. */
  prepare(setup: FrameSetup | null): void {
    for (const preview of this.members) {
      if (setup) preview.prepare(setup, true);
      else preview.dropSpare();
    }
  }

  /** Sends to every preview, or to all but the one that a relayed message came from. */
  send(message: PageMessage, except?: number): void {
    this.members.forEach((preview, index) => index !== except && preview.send(message));
  }

  stop(): void {
    for (const preview of this.members) preview.stop();
  }

  /** Gives a link's code storage of its own, for this browser tab. `null` brings the reader's back. */
  setStorageAside(link: string | null): void {
    const { own } = this;
    if (this.local === own.local) own.sessions = this.sessions;
    this.local = link ? new DemoStorage(`${this.id}:${link}`, 'sessionStorage') : own.local;
    this.sessions = link ? [] : own.sessions;
  }

  /** Replaces all that the demo has stored, and returns what was there. */
  swapStorage(next: GroupStorage): GroupStorage {
    const previous = { local: this.local.read(), sessions: this.sessions };
    this.local.replace(next.local);
    this.sessions = next.sessions;
    return previous;
  }

  private onMessage(message: FrameMessage, index: number): void {
    if (message.type !== 'storage') return this.events.onMessage(message, index);
    const { area, key, value } = message;
    if (area === 'session')
      return void changeItems((this.sessions[index] ??= new Map()), key, value);
    this.local.change(key, value);
    this.send({ type: 'storage', key, value }, index);
  }
}
