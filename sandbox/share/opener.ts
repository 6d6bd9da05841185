import { loadCode } from '../download/load-code';
import { restartDownloads } from '../download/stall';
import { loadProblem, type Session } from '../session/session';
import { Store } from '../session/store';
import { hasDraft, hasLink } from './saved-work';
import type { Sharing } from './sharing';

/**
 * Tells a session what to open. Most visits have no link and no draft, so the code for those is
 * fetched only when there is one, or when the reader is about to edit.
 */
export class Opener extends Store<{ sharing: Sharing | null }> {
  private showsOriginal = false;

  constructor(private readonly session: Session) {
    super({ sharing: null });
  }

  /** Shows the code of the link in the address, or else the reader's own. A failure is shown too. */
  follow(): void {
    this.settled().catch((error: unknown) => this.session.runner.stop(loadProblem(error)));
  }

  /** Runs the demo again, and asks afresh for whatever it has failed to get. */
  reload(): void {
    restartDownloads('quiet');
    this.session.runner.run();
    this.follow();
  }

  /** Resolves when the right files are in the workspace, and every edit of them will be saved. */
  async readyToEdit(): Promise<Sharing> {
    await Promise.all([this.settled(), this.session.load(), this.loadSharing()]);
    return this.loadSharing();
  }

  /** Resolves when the session has the code that the address asks for. */
  async settled(): Promise<void> {
    const { session } = this;
    if (this.state.sharing) return this.state.sharing.follow();
    // Once the original is on show, a draft that another browser tab has made must not replace it.
    if (hasLink(session.id) || (!this.showsOriginal && hasDraft(session.id))) {
      session.runner.hold();
      const [sharing] = await Promise.all([this.loadSharing(), session.load()]);
      return sharing.follow();
    }
    this.showsOriginal = true;
    session.open(null);
  }

  private async loadSharing(): Promise<Sharing> {
    if (this.state.sharing) return this.state.sharing;
    const { Sharing } = await loadCode(import('./sharing'));
    const sharing = this.state.sharing ?? new Sharing(this.session, this.showsOriginal);
    this.update({ sharing });
    return sharing;
  }
}

const openers = new WeakMap<Session, Opener>();

export function openerOf(session: Session): Opener {
  const opener = openers.get(session) ?? new Opener(session);
  openers.set(session, opener);
  return opener;
}
