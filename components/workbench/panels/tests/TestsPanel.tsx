import clsx from 'clsx';
import { Play, Square } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { ToolButton } from '@/components/ui/ToolButton';
import { isSuite } from '@/sandbox/testing/packages';
import { allPassed, hasFailures } from '@/sandbox/testing/results';
import { FileResults } from './FileResults';
import { NoTests } from './NoTests';
import { PlaceLink } from './PlaceLink';
import { summarise } from './summary';
import { testRunnerFor } from '@/sandbox/session/test-runner';

export function TestsPanel(): ReactNode {
  const session = useSession();
  const runner = testRunnerFor(session);
  const { status, results, outdated, nodeOnly, loadError } = useStore(runner, (state) => state);
  const suites = useStore(session.workspace, (state) => state.paths).filter(isSuite);
  const ended = status === 'done' || status === 'stopped';

  useEffect(() => void runner.prepare(), [runner]);

  return (
    <div data-tests={status}>
      <div className="sticky top-0 z-10 flex items-center gap-2 border-b border-line bg-surface px-1.5 py-1">
        <button
          type="button"
          className="inline-flex h-7 flex-none cursor-pointer items-center gap-1.5 rounded-md bg-accent px-2.5 text-[13px] font-medium text-on-accent"
          onClick={() => void runner.run()}
        >
          <Play aria-hidden size={13} />
          Run tests
        </button>
        <p role="status" className="min-w-0 flex-1 text-[13px] text-muted">
          {status === 'running' && 'Running…'}
          {status === 'stopped' && 'Stopped: '}
          {ended && (
            <strong
              className={clsx(
                allPassed(results) && 'text-success',
                hasFailures(results) && 'text-danger',
              )}
            >
              {summarise(results)}
            </strong>
          )}
          {ended && outdated && ', before your last edit'}
        </p>
        {status === 'running' && (
          <ToolButton icon={Square} label="Stop" showLabel="always" onClick={() => runner.stop()} />
        )}
      </div>

      <div className="grid grid-cols-1 gap-2 px-3 py-2">
        {loadError && (
          <p role="alert" className="rounded-lg bg-danger-soft px-3 py-2 text-[13px]">
            The tests didn’t load ({loadError.replace(/\.$/, '')}). Press Run tests to try again.
          </p>
        )}
        {results
          .toSorted((a, b) => Number(hasFailures([b])) - Number(hasFailures([a])))
          .map((file) => (
            <FileResults key={file.path} file={file} />
          ))}
        {nodeOnly && suites.length === 0 && <NoTests />}
        {results.length === 0 && suites.length > 0 && (
          <p className="flex flex-wrap items-baseline gap-x-2 text-[13px] text-muted">
            These run against the code in the editor, and you can edit them too:
            {suites.map((path) => (
              <PlaceLink key={path} path={path} />
            ))}
          </p>
        )}
        {nodeOnly && nodeOnly.length > 0 && (
          <p className="text-xs/5 wrap-anywhere text-muted">
            Left out here, because they need Node:{' '}
            <span className="font-mono">{nodeOnly.join(', ')}</span>.
          </p>
        )}
      </div>
    </div>
  );
}
