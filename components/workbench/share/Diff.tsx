import { structuredPatch } from 'diff';
import { useMemo, type ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import { useAsync } from '@/hooks/useAsync';

/** Beyond these, a comparison would be slow to make and of no use to read. */
const MAX_EDITS = 2000;
const MAX_LINES = 1000;

const LOOKS: Record<string, string> = { '+': 'bg-success-soft', '-': 'bg-danger-soft' };

interface FileDiffProps {
  path: string;
  before: string | undefined;
  after: string | null;
}

function FileDiff({ path, before, after }: FileDiffProps): ReactNode {
  const lines = useMemo(() => {
    const options = { context: 3, maxEditLength: MAX_EDITS };
    const patch = structuredPatch(path, path, before ?? '', after ?? '', '', '', options);
    return patch?.hunks
      .flatMap((hunk) => [`@ line ${hunk.newStart}`, ...hunk.lines])
      .filter((line) => !line.startsWith('\\'));
  }, [path, before, after]);

  return (
    <section aria-label={path.slice(1)} className="font-mono text-xs/5">
      <p className="sticky top-0 border-b border-line bg-sunken px-4 py-1.5 font-semibold wrap-anywhere">
        {path.slice(1)}
        {after === null ? ' (deleted)' : before === undefined && ' (new)'}
      </p>
      <div className="py-2 wrap-anywhere whitespace-pre-wrap [font-variant-ligatures:none]">
        {lines?.slice(0, MAX_LINES).map((line, index) => {
          const sign = line.charAt(0);
          const Line = sign === '+' ? 'ins' : sign === '-' ? 'del' : 'span';
          const look = LOOKS[sign] ?? 'text-muted';
          return (
            <Line key={index} className={`block pr-4 pl-8 -indent-4 no-underline ${look}`}>
              {`${sign} ${line.slice(1)}`}
            </Line>
          );
        })}
        {(!lines || lines.length > MAX_LINES) && (
          <p className="px-4 font-sans">This file has too many changes to list them all.</p>
        )}
      </div>
    </section>
  );
}

/** Each changed file against its original. For a library hook, that is the library's source. */
export function Diff(): ReactNode {
  const session = useSession();
  const { workspace } = session;
  const { data: library, error } = useAsync(() => session.loadLibrary(), [session]);
  if (!library && !error) return null;

  const original = { ...library, ...workspace.unchanged };
  return (
    <div role="group" aria-label="Changed files" tabIndex={0} className="overflow-auto">
      {Object.entries(workspace.changes).map(([path, after]) => (
        <FileDiff key={path} path={path} before={original[path]} after={after} />
      ))}
    </div>
  );
}
