import { loadCompiler } from '../session/compiler';
import type { Session } from '../session/session';
import { Store } from '../session/store';
import { isEmpty, isSame, limitFault, type Changes } from '../changes';
import { listDrafts, type StoredDraft } from './drafts';
import { decodeLink } from './link-format';
import { draftPrefix, hasLink } from './saved-work';
import type { Problem } from '../project';
import { HangMemory } from './hang-memory';
import { lengthWarning, makeFragment } from './make-link';
import { toLink, type OpenLink } from './open-link';
import { DraftSaver, type SaveFailure } from './draft-saver';

/** The outcome of something that the reader did. It lasts until the next edit. */
export interface Notice {
  text: string;
  error?: boolean;
  /** Text to copy by hand. */
  field?: string;
  offerDownload?: boolean;
  undo?: () => void;
}

export interface KeeperState {
  /** The link whose code is in the workspace, edited or not. */
  link: OpenLink | null;
  /** Why the link in the address couldn't be opened. */
  linkFault: string | null;
  /** When the edits that came back from storage were made. */
  restoredFrom: number | null;
  failure: SaveFailure | null;
  /** The recipe's drafts, but for the one on show. */
  others: StoredDraft[];
  notice: Notice | null;
}

const PAUSED: Problem = {
  kind: 'paused',
  message: 'This code hung the last time it ran. Edit it, or run it again as it is.',
};

function withoutFragment(): string {
  return location.pathname + location.search;
}

/**
 * Decides whose code a session shows: the reader's own, or that of the link in the address. It
 * saves each edit, and keeps the two apart.
 */
export class Keeper extends Store<KeeperState> {
  /** The reader's own copy under '', and one for each link opened in this visit. */
  private readonly copies = new Map<string, DraftSaver>();
  private readonly hangs: HangMemory;
  private copy: DraftSaver;
  private address: string | null = null;
  private opening = Promise.resolve();
  private applying = false;
  /** A draft has been read, and isn't in the workspace yet. */
  private resumed: boolean;

  constructor(private readonly session: Session) {
    super({
      link: null,
      linkFault: null,
      restoredFrom: null,
      failure: null,
      others: [],
      notice: null,
    });
    // A link or a draft is about to need it, and the run that does reports any failure.
    loadCompiler().catch(() => {});
    this.hangs = new HangMemory(session);
    this.copies.set('', (this.copy = new DraftSaver(session.id)));
    // Once the original is on show, a draft that another tab has made since must not replace it.
    if (!session.workspace.state.files) this.copy.resume();
    this.resumed = this.copy.draft !== null;
    if (session.workspace.edited) this.save();

    session.workspace.edits.listen(() => this.applying || this.save());
    addEventListener('storage', ({ key }) => {
      if (!key?.startsWith(draftPrefix(session.id))) return;
      for (const copy of this.copies.values()) copy.defend();
      this.refresh();
    });
  }

  /** Whether the reader has edits of their own to go back to from a link. */
  get hasOwnDraft(): boolean {
    return Boolean(this.copies.get('')?.draft);
  }

  get ownKey(): string | undefined {
    return this.copies.get('')?.key;
  }

  /** Why the code in the workspace must not run, if so. */
  get refusal(): Problem | null {
    const excess = limitFault(this.session.workspace.changes);
    return excess ? { kind: 'limit', message: `This project has ${excess}.` } : null;
  }

  /** Shows the code that the address asks for. */
  follow(): Promise<void> {
    const fragment = hasLink(this.session.id) ? location.hash : '';
    const address = location.pathname + fragment;
    if (address !== this.address) {
      this.address = address;
      this.opening = this.opening.then(() => this.open(fragment));
    }
    return this.opening;
  }

  /** Goes back to the reader's draft or to the original. The browser's Back returns to the link. */
  leaveLink(): Promise<void> {
    if (hasLink(this.session.id)) history.pushState(null, '', withoutFragment());
    this.address = null;
    return this.follow();
  }

  /** Opens one of the other drafts. The one on show stays saved. */
  async openDraft({ key, draft }: StoredDraft): Promise<void> {
    if (!draft) return;
    if (this.copies.get('')?.failure) {
      const text = 'Your current edits aren’t saved. Delete a draft to make room, or press Reset.';
      return this.say({ text, error: true });
    }
    await this.leaveLink();
    this.copy.take(key, draft);
    this.copy.mark();
    this.show(this.copy, null);
  }

  /** Starts a new draft with these changes. The one on show stays saved. */
  async startDraft(changes: Changes): Promise<void> {
    await this.leaveLink();
    this.copies.set('', (this.copy = new DraftSaver(this.session.id)));
    this.refresh({ restoredFrom: null });
    this.session.workspace.applyChanges(changes);
  }

  deleteDraft({ key }: StoredDraft): void {
    localStorage.removeItem(key);
    for (const copy of this.copies.values()) if (copy.key === key) copy.save(null);
    // That may have made room for edits that didn't fit.
    if (this.copy.failure) this.save();
    this.refresh();
  }

  /** The fragment that carries these files, or '' for none. Throws if no link could open them. */
  fragmentFor(files: Changes): string {
    return makeFragment(this.session, files);
  }

  /** Warns if text that was copied is too long for chat. */
  checkLength(text: string): void {
    this.say(lengthWarning(text));
  }

  say(notice: Notice | null): void {
    this.update({ notice });
  }

  private async open(fragment: string): Promise<void> {
    const code = fragment ? await decodeLink(fragment) : null;
    const link =
      code && 'files' in code ? toLink(code, fragment, this.session.workspace.original) : null;
    const name = link?.name ?? '';
    let copy = this.copies.get(name);
    if (!copy) {
      this.copies.set(name, (copy = new DraftSaver(this.session.id, name)));
      copy.resume();
    }
    const wasReset = link !== null && !this.session.workspace.edited;
    if (copy !== this.copy || this.resumed || wasReset) this.show(copy, link);
    this.resumed = false;
    this.refresh({ linkFault: code && 'fault' in code ? code.message : null });
  }

  private show(copy: DraftSaver, link: OpenLink | null): void {
    const { workspace, runner } = this.session;
    runner.previews.stop();
    runner.previews.setStorageAside(link?.name ?? null);
    if (link || this.state.link) {
      const strictMode = link?.strictMode ?? runner.initial.settings.strictMode;
      // Someone else's code never inherits the reader's leave to use the internet.
      runner.configure({ online: false, settings: { strictMode } });
    }

    this.copy = copy;
    this.applying = true;
    workspace.applyChanges(copy.draft?.files ?? link?.files ?? {});
    this.applying = false;

    const { changes } = workspace;
    const changed = workspace.state.paths.filter((path) => path in changes);
    if (changed[0] && !changed.includes(workspace.state.activePath)) workspace.open(changed[0]);
    // The link as the workspace tells it, without files that turned out to match the original.
    const shown = link && !copy.draft ? { ...link, files: changes } : link;
    this.refresh({ link: shown, restoredFrom: copy.draft?.savedAt ?? null, notice: null });

    if (this.hangs.hungLastTime) runner.stop(PAUSED);
    else runner.run();
  }

  private save(): void {
    const { changes } = this.session.workspace;
    const { link, restoredFrom } = this.state;
    this.copy.save(link && isSame(changes, link.files) ? null : changes);

    // After Reset, a reload must not bring the link's code back. After Undo, it must.
    if (link && isEmpty(changes) === hasLink(this.session.id)) {
      const fragment = isEmpty(changes) ? '' : link.fragment;
      this.address = location.pathname + fragment;
      history.replaceState(null, '', withoutFragment() + fragment);
    }
    this.update({
      failure: this.copy.failure,
      restoredFrom: this.copy.draft && restoredFrom,
      notice: null,
    });
  }

  private refresh(changes: Partial<KeeperState> = {}): void {
    const others = listDrafts(this.session.id).filter(({ key }) => key !== this.copy.key);
    this.update({ ...changes, others, failure: this.copy.failure });
  }
}
