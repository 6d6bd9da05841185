import { MAX_TEXT, MAX_TRAFFIC, type NetworkEntry, type Outcome, type Traffic } from './types';

function clip(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT - 1)}…` : text;
}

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
    let entry: NetworkEntry = {
      id: ++lastId,
      method: clip(method),
      url: clip(url),
      outcome,
      start,
      end: null,
      traffic: [],
    };
    const update = (change: Partial<NetworkEntry>): void => {
      entry = { ...entry, ...change };
      report(entry);
    };
    report(entry);

    return {
      add(kind, whole) {
        const text = clip(whole);
        if (text) update({ traffic: [...entry.traffic, { kind, text }].slice(-MAX_TRAFFIC) });
      },
      opened: () => update({ outcome: 'open' }),
      end(last) {
        if (entry.end === null) update({ outcome: last, end: Date.now() - origin });
      },
    };
  };
}
