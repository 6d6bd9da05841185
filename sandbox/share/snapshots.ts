// The build and the page both read snapshots. On disk a file's value is its text. In the index that
// pages fetch, it is the text's fingerprint.
import { isLibraryPath, pickFiles, withChanges, type Files } from '../project';

/** All the recipes and hooks at one time, told as what had changed since an earlier time. */
export interface Snapshot {
  id: string;
  parent: string | null;
  /** By `/hooks/useX.ts` or `/recipes/<id>/App.tsx`, with `null` for a file that had gone. */
  files: Record<string, string | null>;
}

/** The file of public/sandbox/ that lists the snapshots, oldest first. */
export const SNAPSHOT_INDEX = 'snapshots.json';

/** The file of public/sandbox/ that holds a text which the site no longer has. */
export function pastFile(fingerprint: string): string {
  return `past/${fingerprint}.txt`;
}

/** Every file of each snapshot, by the snapshot's id. */
export function replay(snapshots: Snapshot[]): Map<string, Files> {
  const states = new Map<string, Files>();
  for (const { id, parent, files } of snapshots) {
    const before = parent === null ? {} : states.get(parent);
    if (!before) throw new Error(`Snapshot ${id} builds on snapshot ${parent}, which is missing.`);
    states.set(id, withChanges(before, files));
  }
  return states;
}

export function recipeKey(id: string, path: string): string {
  return `/recipes/${id}${path}`;
}

/** One recipe's own files in a snapshot, by their path in the sandbox. */
export function recipeIn(state: Files, id: string): Files {
  const prefix = recipeKey(id, '/');
  return Object.fromEntries(
    Object.entries(state)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => [key.slice(prefix.length - 1), value]),
  );
}

export function libraryIn(state: Files): Files {
  return pickFiles(state, isLibraryPath);
}
