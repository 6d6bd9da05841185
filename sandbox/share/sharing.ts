import { isEmpty, type Changes } from '../changes';
import { isSameCode, type Code } from '../session/original';
import type { Session } from '../session/session';
import { Store } from '../session/store';
import type { Draft, StoredDraft } from './draft-format';
import type { DraftSaver } from './draft-saver';
import { Drafts } from './drafts';
import { HangMemory } from './hang-memory';
import { makeLink } from './make-link';
import { findOriginal, type Example } from './past/find-original';
import { readLink, type OpenLink } from './read-link';
import { hasLink } from './saved-work';

interface SharingState {
  /** The link whose code is in the workspace, edited or not. */
  link: OpenLink | null;
  /** Why the link in the address couldn't be opened. */
  linkFault: string | null;
  /** When the edits that came back from storage were made. */
  restoredFrom: number | null;
}

function withoutFragment(): string {
  return location.pathname + location.search;
}

/**
 * Decides whose code a session shows: the reader's own, or that of the link in the address. It
 * saves each edit, and keeps the two apart.
 */
export class Sharing extends Store<SharingState> {
  readonly drafts: Drafts;
  private readonly hangs: HangMemory;
  /** The address that is on show, or on its way. */
  private address: string | null = null;
  private opening = Promise.resolve();

  /** @param opened The session shows code already, which no draft should replace. */
  constructor(
    private readonly session: Session,
    private opened: boolean,
  ) {
    super({ link: null, linkFault: null, restoredFrom: null });
    // A link, a draft or an edit is about to need it, and the run that does reports any failure.
    session.loadLibrary().catch(() => {});
    this.hangs = new HangMemory(session);
    this.drafts = new Drafts(session.id);
    if (!opened) this.drafts.own.resume();
    else if (!hasLink(session.id)) this.address = location.pathname;
    if (session.workspace.edited) this.save();
    session.edits.listen(() => this.save());
  }

  /** Shows the code that the address asks for. After a failure, the next call tries again. */
  follow(): Promise<void> {
    const fragment = hasLink(this.session.id) ? location.hash : '';
    const address = location.pathname + fragment;
    if (address === this.address) return this.opening;
    this.address = address;
    this.session.runner.hold();
    const open = (): Promise<void> => this.open(fragment);
    this.opening = this.opening.then(open, open);
    this.opening.catch(() => address === this.address && (this.address = null));
    return this.opening;
  }

  /** Goes back to the reader's draft or to the original. The browser's Back returns to the link. */
  leaveLink(): Promise<void> {
    if (hasLink(this.session.id)) history.pushState(null, '', withoutFragment());
    // After Reset the link has left the address, and its draft is still the one in use.
    else if (this.state.link) this.address = null;
    return this.follow();
  }

  /** Opens one of the other drafts. The one on show stays saved. */
  async openDraft({ key, draft }: StoredDraft): Promise<void> {
    if (!draft) return;
    if (this.drafts.own.failure) {
      const text = 'Your current edits aren’t saved. Delete a draft to make room, or press Reset.';
      return this.session.notify({ text, error: true });
    }
    const code = await this.codeOf(draft);
    await this.leaveLink();
    this.drafts.own.take(key, draft);
    this.drafts.own.mark();
    this.show(code, this.drafts.own, null);
  }

  /** Starts a new draft with these changes to today's files. The one on show stays saved. */
  async startDraft(changes: Changes): Promise<void> {
    const original = await this.session.load();
    await this.leaveLink();
    this.drafts.startAnother();
    this.show({ original, changes }, this.drafts.own, null);
    this.save();
  }

  /**
   * The fragment that carries this code, or '' for no change. Throws if no link could open it. It is
   * reached through here so that it has loaded by the time of a click on Copy link.
   */
  async linkTo(code: Code): Promise<string> {
    const { session } = this;
    return makeLink(await session.load(), code, session.runner.state.settings.strictMode);
  }

  /** The path of opening: from the address and the drafts to `session.open`. */
  private async open(fragment: string): Promise<void> {
    const { session, drafts } = this;
    const example = await this.example();
    const read = fragment ? await readLink(example, fragment) : null;
    const link = read && 'name' in read ? read : null;
    const saver = link ? drafts.onLink(link.name) : drafts.own;

    const wasReset = link !== null && !session.workspace.edited;
    if (!this.opened || saver !== drafts.inUse || wasReset) {
      const unsaved = link ?? { original: example.project, changes: {} };
      this.show(saver.draft ? await this.codeOf(saver.draft) : unsaved, saver, link);
    } else {
      session.open(null);
    }
    this.opened = true;
    this.update({ linkFault: read && 'fault' in read ? read.message : null });
  }

  private async example(): Promise<Example> {
    const { id, exercise } = this.session.config;
    return { id, exercise, project: await this.session.load() };
  }

  private async codeOf({ files, snapshot }: Draft): Promise<Code> {
    return { original: await findOriginal(await this.example(), files, snapshot), changes: files };
  }

  private show({ original, changes }: Code, saver: DraftSaver, link: OpenLink | null): void {
    this.drafts.use(saver);
    this.update({ link, restoredFrom: saver.draft?.savedAt ?? null });
    this.session.open({
      original,
      changes,
      storageScope: link?.name ?? null,
      strictMode: link?.strictMode,
      paused: this.hangs.hungLastTime(changes),
    });
  }

  private save(): void {
    // The draft may have failed to open, and what is on show must not replace it.
    if (!this.opened) return;
    const { code } = this.session.workspace;
    const { changes } = code;
    const { link, restoredFrom } = this.state;
    this.drafts.save(link && isSameCode(code, link) ? null : code);
    if (restoredFrom && !this.drafts.inUse.draft) this.update({ restoredFrom: null });

    // After Reset, a reload must not bring the link's code back. After Undo, it must.
    if (link && isEmpty(changes) === hasLink(this.session.id)) {
      const fragment = isEmpty(changes) ? '' : link.fragment;
      this.address = location.pathname + fragment;
      history.replaceState(null, '', withoutFragment() + fragment);
    }
  }
}
