// What is worked out from the recorded snapshots and today's sources. Nothing here reads the disk.
import { createHash } from 'node:crypto';
import { isSame } from '@/sandbox/changes';
import { changedFiles, type Files } from '@/sandbox/project';
import { fingerprint } from '@/sandbox/share/fingerprint';
import { pastFile, type Snapshot } from '@/sandbox/share/snapshots';

/** A link has three bytes for the id. */
const ID_DIGITS = 6;

/** The id that these sources have as a snapshot, and whether they have been recorded as one. */
export function identify(
  sources: Files,
  states: Map<string, Files>,
): { snapshot: string; recorded: boolean } {
  const text = JSON.stringify(Object.entries(sources).sort(([a], [b]) => (a < b ? -1 : 1)));
  // So short an id can be taken by other sources.
  for (let attempt = 0; ; attempt++) {
    const hash = createHash('sha256').update(`${attempt}${text}`).digest('hex');
    const snapshot = hash.slice(0, ID_DIGITS);
    const taken = states.get(snapshot);
    if (!taken || isSame(taken, sources)) return { snapshot, recorded: taken !== undefined };
  }
}

/** The snapshot that records these sources, or `null` if one has already. */
export function nextSnapshot(sources: Files, states: Map<string, Files>): Snapshot | null {
  const { snapshot: id, recorded } = identify(sources, states);
  if (recorded) return null;
  const parent = [...states.keys()].at(-1) ?? null;
  return { id, parent, files: changedFiles(states.get(parent ?? '') ?? {}, sources) };
}

/** The first snapshot whose files no longer give its id. */
export function findDamaged(states: Map<string, Files>): string | undefined {
  return [...states].find(([id, state]) => identify(state, states).snapshot !== id)?.[0];
}

/** What pages fetch to open an old link: the index, and each text that isn't among the sources. */
export function publish(sources: Files, snapshots: Snapshot[]): { index: Snapshot[]; past: Files } {
  const past: Files = {};
  const index = snapshots.map(({ id, parent, files }) => {
    const prints = Object.entries(files).map(([key, text]) => {
      if (text === null) return [key, null];
      const print = fingerprint(text);
      if (text !== sources[key]) past[pastFile(print)] = text;
      return [key, print];
    });
    return { id, parent, files: Object.fromEntries(prints) };
  });
  return { index, past };
}
