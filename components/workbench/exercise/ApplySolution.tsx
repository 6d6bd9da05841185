import { useEffect, useState, type ReactNode } from 'react';
import { sessionFor, type RecipeSummary } from '@/components/workbench/recipe/sessions';
import type { Files } from '@/sandbox/project';
import type { Code } from '@/sandbox/session/original';
import { openerOf } from '@/sandbox/share/opener';

interface ApplySolutionProps {
  summary: RecipeSummary;
  solution: Files;
}

/** Puts the solution in the editor, and offers the reader's own attempt back. */
export function ApplySolution({ summary, solution }: ApplySolutionProps): ReactNode {
  const session = sessionFor(summary);
  const { workspace } = session;
  const [attempt, setAttempt] = useState<Code | null>(null);
  const [failed, setFailed] = useState(false);

  // After a further edit, going back would throw that edit away.
  useEffect(() => session.edits.listen(() => setAttempt(null)), [session]);
  useEffect(() => session.restarts.listen(() => setAttempt(null)), [session]);

  async function apply(): Promise<void> {
    try {
      await openerOf(session).readyToEdit();
    } catch {
      return setFailed(true);
    }
    const original = await session.load();
    const { code } = workspace;
    workspace.apply({ original, changes: solution });
    workspace.showFile(Object.keys(solution)[0]);
    setAttempt(code);
    setFailed(false);
  }

  return (
    <div className="needs-script flex flex-wrap items-center gap-x-3 gap-y-1">
      <button
        type="button"
        className="h-8 cursor-pointer rounded-md border border-line px-3 text-[13px] font-medium hover:border-accent"
        onClick={() => (attempt ? workspace.apply(attempt) : void apply())}
      >
        {attempt ? 'Bring back my code' : 'Apply the solution'}
      </button>
      <p aria-live="polite" className="text-[13px] text-muted">
        {attempt && 'The solution is in the editor.'}
      </p>
      {failed && (
        <p role="alert" className="text-[13px] text-danger">
          The exercise’s files didn’t load. Try again.
        </p>
      )}
    </div>
  );
}
