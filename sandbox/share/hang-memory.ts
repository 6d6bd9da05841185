import type { Changes } from '../changes';
import type { Session } from '../session/session';
import { fingerprint } from './fingerprint';

/** A run that is left sooner than this was interrupted, not stuck. */
const PATIENCE_MS = 1500;

function store(key: string, hung: boolean): void {
  try {
    if (hung) localStorage.setItem(key, '1');
    else localStorage.removeItem(key);
  } catch {
    // Without storage such code runs again, and the loop guard stops it again.
  }
}

/**
 * Remembers which edited code hung. A run counts as hung from before it starts until it has
 * rendered, since in some browsers a hang freezes this page too.
 */
export class HangMemory {
  private run: { key: string; startedAt: number; pending: boolean } | null = null;

  constructor(private readonly session: Session) {
    const { runner } = session;
    runner.starts.listen(() => {
      if (this.run?.pending) store(this.run.key, false);
      const key = this.keyOf(session.workspace.changes);
      this.run = key ? { key, startedAt: performance.now(), pending: true } : null;
      if (key) store(key, true);
    });
    runner.subscribe(() => {
      const { status, problem } = runner.state;
      if (status === 'stopped' && problem?.kind === 'hang') this.settle(true);
      else if (status === 'idle') this.leave();
      else if (status !== 'starting' && this.run?.pending) this.settle(false);
    });
    addEventListener('pagehide', () => this.leave());
  }

  /** Whether this code hung when it last ran. */
  hungLastTime(changes: Changes): boolean {
    try {
      const key = this.keyOf(changes);
      return key !== null && localStorage.getItem(key) !== null;
    } catch {
      return false;
    }
  }

  private keyOf(changes: Changes): string | null {
    const { id } = this.session;
    const files = Object.entries(changes).sort(([a], [b]) => (a < b ? -1 : 1));
    return files.length > 0 ? `hookbook:hung:v1:${id}:${fingerprint(JSON.stringify(files))}` : null;
  }

  private leave(): void {
    if (this.run?.pending) this.settle(performance.now() - this.run.startedAt > PATIENCE_MS);
  }

  private settle(hung: boolean): void {
    if (!this.run) return;
    this.run.pending = false;
    store(this.run.key, hung);
  }
}
