import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Retry } from '@/components/ui/Retry';
import { ToolButton } from '@/components/ui/ToolButton';
import type { Problem } from '@/sandbox/project';
import { openerOf } from '@/sandbox/share/opener';

const HEADINGS: Record<Problem['kind'], string> = {
  syntax: 'Syntax error',
  import: 'Unknown import',
  export: 'Nothing to show',
  render: 'Error while rendering',
  error: 'Uncaught error',
  rejection: 'Unhandled promise rejection',
  hang: 'The demo was stopped',
  flood: 'Too much logging',
  navigation: 'The demo was stopped',
  load: 'Loading failed',
  paused: 'Paused',
  limit: 'Too large to run',
};

const LINK = 'min-h-6 cursor-pointer underline underline-offset-2';

/** Says what went wrong. It is outside the frame, where the demo can't change or hide it. */
export function ProblemNotice(): ReactNode {
  const session = useSession();
  const { runner, workspace } = session;
  const problem = useStore(runner, (state) => state.problem);
  const status = useStore(runner, (state) => state.status);
  if (!problem) return null;

  const { kind, message, path, line } = problem;
  return (
    <div
      role="alert"
      className="absolute inset-x-2 bottom-2 z-10 max-h-[80%] overflow-auto rounded-lg border border-danger bg-danger-soft px-3 py-2 text-sm text-ink shadow-lg"
    >
      <div className="flex flex-wrap items-baseline gap-x-3 pr-7">
        <strong className="text-danger">{HEADINGS[kind]}</strong>{' '}
        {path && (
          <button
            type="button"
            className={`${LINK} font-mono text-xs wrap-anywhere`}
            onClick={() => workspace.showFile(path, line ?? 1)}
          >
            {path.slice(1)}
            {line && `:${line}`}
          </button>
        )}
      </div>{' '}
      <p className="font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap">{message}</p>
      {kind === 'load' && <Retry onRetry={() => openerOf(session).reload()} />}
      {kind !== 'load' && status === 'stopped' && (
        <button type="button" className={`${LINK} font-semibold`} onClick={() => runner.run()}>
          Run again
        </button>
      )}
      {status === 'running' && (
        <ToolButton
          icon={X}
          label="Dismiss"
          showLabel="never"
          className="absolute top-1 right-1"
          onClick={() => runner.dismissProblem()}
        />
      )}
    </div>
  );
}
