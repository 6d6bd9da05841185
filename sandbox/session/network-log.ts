import { MAX_ENTRIES, type NetworkEntry } from '../network/types';
import type { Runner } from './runner';
import { Store } from './store';

export interface NetworkRow extends NetworkEntry {
  key: string;
  preview: number;
}

/** The latest requests and connections of the current run, oldest first. */
export class NetworkLog extends Store<{ rows: NetworkRow[] }> {
  private readonly rows = new Map<string, NetworkRow>();
  private run = 0;

  constructor(runner: Runner) {
    super({ rows: [] });
    runner.starts.listen(() => {
      this.run++;
      this.clear();
    });
    runner.messages.listen((message, preview) => {
      if (message.type === 'network-entries') this.add(message.entries, preview);
    });
  }

  clear(): void {
    this.rows.clear();
    if (this.state.rows.length > 0) this.update({ rows: [] });
  }

  private add(entries: NetworkEntry[], preview: number): void {
    for (const entry of entries) {
      const key = `${this.run}:${preview}:${entry.id}`;
      this.rows.set(key, { ...entry, key, preview });
    }
    for (const key of [...this.rows.keys()].slice(0, -MAX_ENTRIES)) this.rows.delete(key);
    this.updateSoon(() => ({ rows: [...this.rows.values()].sort((a, b) => a.start - b.start) }));
  }
}
