import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Leak } from '@/sandbox/inspector/messages';
import { SourceLink } from './SourceLink';
import { fileAndLine, plural } from './wording';

export function Leaks({ leaks }: { leaks: Leak[] }): ReactNode {
  return (
    <div className="inspector-pane">
      <p className="inspector-heading">
        {leaks.length > 0 ? `Unmounted, with ${plural(leaks.length, 'leak')}` : 'Unmounted'}
      </p>
      <div className="inspector-scroll">
        {leaks.length === 0 && (
          <p className="m-3 flex gap-2 rounded-lg bg-success-soft p-3 text-[13px]">
            <CircleCheck aria-hidden size={17} className="flex-none text-success" />
            No leaks. No timer, animation frame, listener, observer or socket is left running.
          </p>
        )}
        <ul aria-label="Leaks" className="text-xs/6">
          {leaks.map(({ kind, label, alive, atLoad, place }, index) => (
            <li key={index} className="border-b border-line px-3 py-1.5">
              <div className="flex items-center justify-between gap-2">
                <span
                  className={`inspector-tag ${alive && !atLoad ? 'bg-danger-soft text-danger' : 'bg-warning-soft text-warning'}`}
                >
                  {kind}
                  {alive > 1 && ` × ${alive}`}
                </span>{' '}
                <SourceLink place={place} className="font-mono text-muted underline">
                  {fileAndLine(place)}
                </SourceLink>
              </div>{' '}
              <p className="font-mono wrap-anywhere">{label}</p>{' '}
              {alive === 0 && (
                <p className="text-muted">It outlived the app, and has since ended.</p>
              )}
              {atLoad && <p className="text-muted">Made as its file loaded, by no component.</p>}
            </li>
          ))}
        </ul>
        {leaks.length > 0 && (
          <p className="inspector-note">
            An effect should return a cleanup function that stops whatever it started.
          </p>
        )}
      </div>
    </div>
  );
}
