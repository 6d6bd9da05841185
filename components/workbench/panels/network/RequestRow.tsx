import { useState, type ReactNode } from 'react';
import type { NetworkRow } from '@/sandbox/session/network-log';
import type { Outcome, Traffic } from '@/sandbox/network/types';

const KINDS: Record<Traffic['kind'], string> = { sent: 'Sent', received: 'Received', note: 'Why' };

function colour(outcome: Outcome): string {
  if (typeof outcome === 'number') return outcome < 400 ? 'text-success' : 'text-danger';
  if (outcome === 'failed' || outcome === 'dropped') return 'text-danger';
  if (outcome === 'aborted') return 'text-warning';
  return outcome === 'open' ? 'text-success' : 'text-muted';
}

function duration(ms: number): string {
  return ms < 10_000 ? `${ms} ms` : `${Math.round(ms / 1000)} s`;
}

interface RequestRowProps {
  row: NetworkRow;
  /** The times at the two ends of the timeline that all rows share. */
  from: number;
  to: number;
}

/** One request or connection. It opens to show what was sent and received. */
export function RequestRow({ row, from, to }: RequestRowProps): ReactNode {
  const { method, url, outcome, start, end, traffic, preview } = row;
  const [open, setOpen] = useState(false);
  const share = (ms: number): string => `${(100 * ms) / (to - from)}%`;

  return (
    <li className="border-b border-line">
      <details className="group" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className="flex cursor-pointer items-center gap-x-2 px-3 -outline-offset-2 group-open:bg-sunken hover:bg-sunken">
          <span className="w-[6ch] flex-none truncate text-muted">{method}</span>{' '}
          <span className="min-w-0 flex-1 truncate" title={url}>
            {url}
            {preview > 0 && <span className="font-sans text-muted"> in another tab</span>}
          </span>{' '}
          <span className={`flex-none ${colour(outcome)}`}>{outcome}</span>{' '}
          <span className="w-[7ch] flex-none text-right whitespace-nowrap text-muted">
            {end !== null && duration(end - start)}
          </span>
          <span
            aria-hidden
            className={`w-1/4 flex-none overflow-clip @max-xl:hidden ${colour(outcome)}`}
          >
            <span
              className={`block h-1.5 min-w-0.5 rounded-full bg-current ${end === null ? 'opacity-40' : ''}`}
              style={{ marginLeft: share(start - from), width: share((end ?? to) - start) }}
            />
          </span>
        </summary>
        {open && (
          <div className="bg-sunken px-3 pb-1 wrap-anywhere whitespace-pre-wrap">
            {traffic.map(({ kind, text }, index) => (
              <p key={index}>
                <span className="font-sans text-muted">{KINDS[kind]}:</span> {text}
              </p>
            ))}
            {traffic.length === 0 && <p className="font-sans text-muted">No data.</p>}
          </div>
        )}
      </details>
    </li>
  );
}
