import type { NetworkEntry, Outcome, Traffic } from './types';

const MAX_TRAFFIC = 10;
const MAX_TEXT = 1000;

export interface LogRow {
  add(kind: Traffic['kind'], text: string): void;
  opened(): void;
  /** Only the first outcome counts. */
  end(outcome: Outcome): void;
}

export type Log = (method: string, url: string, outcome: Outcome) => LogRow;

/** Numbers and times requests, and reports each change to one. */
export function createLog(report: (entry: NetworkEntry) => void): Log {
  const origin = Date.now();
  let lastId = 0;

  return (method, url, outcome) => {
    const start = Date.now() - origin;
    let entry: NetworkEntry = { id: ++lastId, method, url, outcome, start, end: null, traffic: [] };
    const update = (change: Partial<NetworkEntry>): void => {
      entry = { ...entry, ...change };
      report(entry);
    };
    report(entry);

    return {
      add(kind, whole) {
        const text = whole.length > MAX_TEXT ? `${whole.slice(0, MAX_TEXT)}…` : whole;
        if (text) update({ traffic: [...entry.traffic, { kind, text }].slice(-MAX_TRAFFIC) });
      },
      opened: () => update({ outcome: 'open' }),
      end(last) {
        if (entry.end === null) update({ outcome: last, end: Date.now() - origin });
      },
    };
  };
}
