import type { Code } from '../session/original';
import { Store } from '../session/store';
import { listDrafts, type StoredDraft } from './draft-format';
import { DraftSaver, type SaveFailure } from './draft-saver';
import { draftPrefix } from './saved-work';

interface DraftsState {
  /** Why the edits on show aren't saved. */
  failure: SaveFailure | null;
  /** The recipe's drafts, but for the one on show. */
  others: StoredDraft[];
}

/** One recipe's drafts: the reader's own, and one for each link opened in this visit. */
export class Drafts extends Store<DraftsState> {
  /** Where the reader's own edits go. */
  own: DraftSaver;
  /** Where the edits on show go. */
  inUse: DraftSaver;
  private readonly onLinks = new Map<string, DraftSaver>();

  constructor(private readonly id: string) {
    super({ failure: null, others: [] });
    this.own = this.inUse = new DraftSaver(id);
    this.refresh();
    addEventListener('storage', ({ key }) => {
      if (!key?.startsWith(draftPrefix(id))) return;
      for (const saver of this.savers) saver.defend();
      this.refresh();
    });
  }

  /** Where edits on top of this link go. */
  onLink(name: string): DraftSaver {
    let saver = this.onLinks.get(name);
    if (!saver) {
      this.onLinks.set(name, (saver = new DraftSaver(this.id, name)));
      saver.resume();
    }
    return saver;
  }

  use(saver: DraftSaver): void {
    this.inUse = saver;
    this.refresh();
  }

  /** Leaves the reader's own draft as it is, and starts another. */
  startAnother(): void {
    this.own = new DraftSaver(this.id);
  }

  /** With `null`, removes the draft on show. */
  save(code: Code | null): void {
    this.inUse.save(code?.changes ?? null, code?.original.snapshot);
    const { failure } = this.inUse;
    if (failure !== this.state.failure) this.update({ failure });
  }

  delete({ key }: StoredDraft): void {
    localStorage.removeItem(key);
    for (const saver of this.savers) if (saver.key === key) saver.save(null);
    // That may have made room for edits that didn't fit.
    if (this.inUse.failure) this.inUse.write();
    this.refresh();
  }

  private get savers(): DraftSaver[] {
    return [this.own, ...this.onLinks.values()];
  }

  private refresh(): void {
    const { key, failure } = this.inUse;
    this.update({ failure, others: listDrafts(this.id).filter((other) => other.key !== key) });
  }
}
