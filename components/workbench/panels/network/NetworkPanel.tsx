import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Link } from '@/components/site/Link';
import { useFollow } from '@/components/ui/useFollow';
import { MAX_ENTRIES } from '@/sandbox/network/types';
import { NetworkControls } from './NetworkControls';
import { RequestRow } from './RequestRow';

/** Room on the timeline for what has only just started. */
const UNFINISHED_MS = 300;

export function NetworkPanel(): ReactNode {
  const rows = useStore(useSession().networkLog, (state) => state.rows);
  const from = rows[0]?.start ?? 0;
  const to = Math.max(from + 1, ...rows.map(({ start, end }) => end ?? start + UNFINISHED_MS));
  const newest = rows.at(-1)?.key;
  const { ref, onScroll } = useFollow('y', newest);

  return (
    <div className="flex h-full flex-col">
      <NetworkControls />
      <div ref={ref} className="min-h-0 flex-1 overflow-auto" onScroll={onScroll}>
        {rows.length === MAX_ENTRIES && (
          <p className="px-3 text-xs/6 text-muted">Only the latest {MAX_ENTRIES} are kept.</p>
        )}
        <ol aria-label="Requests" className="font-mono text-xs/6">
          {rows.map((row) => (
            <RequestRow key={row.key} row={row} from={from} to={to} />
          ))}
        </ol>
        {rows.length === 0 && (
          <p className="p-3 text-sm text-muted">
            No requests yet. A call such as{' '}
            <code className="font-mono">fetch(&apos;/api/users&apos;)</code> reaches{' '}
            <Link href="/guides/demo-network/" className="text-accent underline">
              a simulated server
            </Link>
            .
          </p>
        )}
      </div>
    </div>
  );
}
