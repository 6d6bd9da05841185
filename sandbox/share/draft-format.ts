import * as v from 'valibot';
import { pathFault, type Changes } from '../changes';
import { draftPrefix } from './saved-work';

/** Format 1: this as JSON, under `hookbook:draft:v1:<recipe id>:<any name>`. */
export interface Draft {
  files: Changes;
  /** The snapshot that the changes were made to. The first release didn't write it. */
  snapshot?: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** These are edits to the code of a link, so they never open in place of the reader's own. */
  fromLink?: boolean;
}

export interface StoredDraft {
  key: string;
  /** `null` if what is stored can't be read. */
  draft: Draft | null;
}

const path = v.pipe(
  v.string(),
  v.check((text) => pathFault(text) === null),
);

const draftSchema = v.object({
  files: v.record(path, v.nullable(v.string())),
  snapshot: v.fallback(v.optional(v.string()), undefined),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
  fromLink: v.optional(v.boolean()),
});

export function parseDraft(text: string | null): Draft | null {
  try {
    return v.parse(draftSchema, JSON.parse(text ?? ''));
  } catch {
    return null;
  }
}

/** A recipe's drafts, newest first. Where storage is blocked there are none. */
export function listDrafts(id: string): StoredDraft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(draftPrefix(id)))
      .map((key) => ({ key, draft: parseDraft(localStorage.getItem(key)) }))
      .sort((a, b) => (b.draft?.savedAt ?? 0) - (a.draft?.savedAt ?? 0));
  } catch {
    return [];
  }
}
