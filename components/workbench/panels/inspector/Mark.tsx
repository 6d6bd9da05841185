import type { ReactNode } from 'react';
import type { TimelineEvent } from '@/sandbox/inspector/messages';

/** Each kind has a shape of its own, so that colour is never the only clue. */
const SHAPES: Record<TimelineEvent['kind'], string> = {
  render: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  setup: 'M0-4.5L5 4H-5Z',
  cleanup: 'M0 4.5L5-4H-5Z',
  memo: 'M0-5L5 0L0 5L-5 0Z',
  unmount: 'M-3.5-3.5L3.5 3.5M3.5-3.5L-3.5 3.5',
};

export interface MarkProps {
  kind: TimelineEvent['kind'];
  /** Drawn hollow. */
  strict?: boolean;
  /** Drawn in a ring. */
  identityOnly?: boolean;
}

/** An event's symbol, centred on the origin of the SVG around it. */
export function Mark({ kind, strict, identityOnly }: MarkProps): ReactNode {
  return (
    <>
      {identityOnly && <circle r={8} className="mark-ring" />}
      <path d={SHAPES[kind]} className="mark" data-kind={kind} data-hollow={strict || undefined} />
    </>
  );
}

export function MarkIcon(props: MarkProps): ReactNode {
  return (
    <svg aria-hidden viewBox="-9 -9 18 18" className="size-4.5 flex-none">
      <Mark {...props} />
    </svg>
  );
}
