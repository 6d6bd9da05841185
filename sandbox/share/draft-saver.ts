import { isEmpty, type Changes } from '../changes';
import { listDrafts, type Draft } from './draft-format';
import { draftPrefix } from './saved-work';

export type SaveFailure = 'full' | 'blocked';

/**
 * Saves what this browser tab has made of a recipe, or of one link to it, as a draft.
 * No tab writes over work that it hasn't seen, and a tab whose own work is written over saves it
 * again under a new key. So two tabs that go separate ways end up with a draft each.
 */
export class DraftSaver {
  key: string;
  /** `null` while there are no edits. It outlives a failure to save. */
  draft: Draft | null = null;
  failure: SaveFailure | null = null;
  /** What storage held under `key` when this tab last read or wrote it. */
  private seen: string | null = null;
  /** The `sessionStorage` key that leads this tab back to its draft after a reload. */
  private readonly bookmark: string;

  constructor(
    private readonly id: string,
    private readonly linkName: string = '',
  ) {
    this.key = this.newKey();
    this.bookmark = `hookbook:tab-draft:v1:${id}:${linkName}`;
  }

  /** Takes up this tab's draft. A tab that has none takes the newest, unless it opened a link. */
  resume(): void {
    const marked = this.markedKey;
    const found = listDrafts(this.id).find(({ key, draft }) =>
      marked ? key === marked : !this.linkName && draft && !draft.fromLink,
    );
    if (found?.draft) this.take(found.key, found.draft);
  }

  take(key: string, draft: Draft): void {
    this.key = key;
    this.draft = draft;
    this.seen = localStorage.getItem(key);
  }

  /** With `null`, removes the draft. */
  save(files: Changes | null, snapshot?: string): void {
    const fromLink = this.linkName ? true : undefined;
    this.draft =
      files && !isEmpty(files) ? { files, snapshot, savedAt: Date.now(), fromLink } : null;
    this.write();
  }

  /** Another tab has changed storage. If it took this tab's work, that is saved again. */
  defend(): void {
    const taken = this.markedKey === this.key && localStorage.getItem(this.key) !== this.seen;
    if (this.draft && taken) this.write();
  }

  /** Makes this the draft that the tab reopens. */
  mark(): void {
    try {
      sessionStorage.setItem(this.bookmark, this.key);
    } catch {
      // The draft is still there, as the newest or in the list of others.
    }
  }

  write(): void {
    try {
      if (localStorage.getItem(this.key) !== this.seen) {
        this.key = this.newKey();
        this.seen = null;
      }
      const text = this.draft && JSON.stringify(this.draft);
      if (text) localStorage.setItem(this.key, text);
      else localStorage.removeItem(this.key);
      this.seen = text;
      this.failure = null;
      this.mark();
    } catch (error) {
      const cause = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
      this.failure = this.draft ? cause : null;
    }
  }

  private get markedKey(): string | null {
    try {
      return sessionStorage.getItem(this.bookmark);
    } catch {
      return null;
    }
  }

  private newKey(): string {
    return draftPrefix(this.id) + Math.random().toString(36).slice(2, 10);
  }
}
