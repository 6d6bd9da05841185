import {
  entries,
  invalidate,
  open,
  publish,
  tidy,
  type Edit,
  type Entry,
} from './cacheStore';
import { toError } from './toError';
import type { AsyncOutcome } from './useAsyncCallback';

/** Resolves when an invalidated key has loaded, or has no reader left. */
export function nextLoad(key: string): Promise<AsyncOutcome<unknown>> {
  const entry = open(key);
  const outcome = new Promise<AsyncOutcome<unknown>>((resolve) => {
    entry.waiting.push(resolve);
  });
  // A reader's effect has usually begun the load by then. If React is holding
  // that render back, the caller must not be left waiting for it.
  queueMicrotask(() => {
    if (entry.snapshot.loading) entry.readers.forEach(({ load }) => load());
    tidy(key);
  });
  return outcome;
}

/**
 * Counts a reader out of the load under way once its signal aborts. The load
 * goes on while any other reader wants it. Returns a function that undoes this.
 */
export function cancelOn(key: string, signal: AbortSignal): () => void {
  const { cancelled } = open(key);
  let counted = false;
  const cancel = (): void => {
    counted = true;
    cancelled.push(signal);
    queueMicrotask(() => tidy(key));
  };
  if (signal.aborted) cancel();
  else signal.addEventListener('abort', cancel);
  return () => {
    signal.removeEventListener('abort', cancel);
    if (counted) cancelled.splice(cancelled.indexOf(signal), 1);
  };
}

/**
 * Shows `update` while `save` runs. The data is always the last value that was
 * loaded with a list of edits applied, so one edit can fail without undoing
 * another. When the last save has ended, the key loads again.
 */
export async function mutate<Saved>(
  key: string | null,
  update: Edit['update'],
  save: () => Saved | PromiseLike<Saved>,
): Promise<AsyncOutcome<Saved>> {
  const entry = key === null ? undefined : entries.get(key);
  const edit = { update, saved: false };
  try {
    if (entry?.snapshot.data !== undefined) begin(entry, edit);
    const data = await save();
    edit.saved = true;
    return { ok: true, data };
  } catch (thrown) {
    if (entry?.draft?.edits.delete(edit)) replay(entry);
    return { ok: false, error: toError(thrown) };
  } finally {
    if (key !== null) reloadIfSaved(key);
  }
}

function begin(entry: Entry, edit: Edit): void {
  const base = entry.snapshot.data;
  const data = edit.update(base);
  entry.draft ??= { base, edits: new Set() };
  entry.draft.edits.add(edit);
  publish(entry, { data });
}

function replay(entry: Entry): void {
  let data = entry.draft?.base;
  for (const { update } of entry.draft?.edits ?? []) {
    try {
      data = update(data);
    } catch {
      // It needed something that the failed edit had added, so it can't show.
    }
  }
  publish(entry, { data });
}

function reloadIfSaved(key: string): void {
  const entry = entries.get(key);
  const edits = [...(entry?.draft?.edits ?? [])];
  if (!entry || edits.some(({ saved }) => !saved)) return;
  entry.draft = undefined;
  invalidate(key);
}
