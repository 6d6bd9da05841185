import { isSame, type Changes } from '../changes';
import type { Files, Project } from '../project';

/** The files that a reader's changes are made to. It is today's project, but for old work. */
export interface Original extends Pick<Project, 'files' | 'snapshot' | 'recorded'> {
  /** Set for a link or draft whose files have changed on the site since it was made. */
  past?: {
    /** The hooks and helpers that were different then. */
    library: Files;
    /** Gives those of these files that the snapshot has, as it has them. */
    read(paths: string[]): Promise<Files>;
  };
}

/** All that it takes to bring a workspace's files back. */
export interface Code {
  original: Original;
  changes: Changes;
}

export function isSameCode(a: Code, b: Code): boolean {
  return a.original.snapshot === b.original.snapshot && isSame(a.changes, b.changes);
}
