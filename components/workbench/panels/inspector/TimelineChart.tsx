import { useMemo, type ReactNode } from 'react';
import { useFollow } from '@/components/ui/useFollow';
import type { TimelineEvent } from '@/sandbox/inspector/messages';
import { layOut, STEP } from './layout';
import { Mark } from './Mark';
import { isIdentityOnly, plural, seconds, summary } from './wording';

const LANE = 22;
const TOP = 20;

interface TimelineChartProps {
  events: TimelineEvent[];
  chosen: TimelineEvent | null;
  onChoose: (event: TimelineEvent) => void;
}

function middleOf(lane: number): number {
  return TOP + (lane + 0.5) * LANE;
}

/** A lane for each component, and a thread through each burst of events in the order they ran. */
export function TimelineChart({ events, chosen, onChoose }: TimelineChartProps): ReactNode {
  const { width, lanes, bursts, marks } = useMemo(() => layOut(events), [events]);
  const { ref, onScroll } = useFollow('x', events);
  const height = TOP + lanes.length * LANE + 6;
  const thread = marks
    .map(({ x, lane, startsBurst }) => `${startsBurst ? 'M' : 'L'}${x} ${middleOf(lane)}`)
    .join('');

  return (
    <div
      ref={ref}
      role="img"
      aria-label={`Chart of ${plural(events.length, 'event')} in ${plural(lanes.length, 'component')}. The list that follows has the same events as text.`}
      tabIndex={0}
      className="timeline-chart"
      onScroll={onScroll}
    >
      <div className="flex w-max min-w-full">
        <div className="timeline-lanes" style={{ paddingTop: TOP, lineHeight: `${LANE}px` }}>
          {lanes.map(({ instance, name }) => (
            <p key={instance} title={name} className="truncate">
              {name}
            </p>
          ))}
        </div>
        <svg width={width} height={height} className="grow">
          {bursts.map((burst) => (
            <g key={burst.id} transform={`translate(${burst.x})`}>
              <rect y={3} width={burst.width} height={height - 6} rx={6} className="fill-sunken" />
              <text x={5} y={15} className="fill-muted text-[10px] tabular-nums">
                {seconds(burst.at)}
              </text>
            </g>
          ))}
          {lanes.map(({ instance }, lane) => (
            <rect key={instance} y={middleOf(lane)} width="100%" height={1} className="fill-line" />
          ))}
          <path d={thread} className="fill-none stroke-muted opacity-50" />
          {marks.map(({ event, x, lane }) => (
            <g
              key={event.id}
              transform={`translate(${x} ${middleOf(lane)})`}
              className="timeline-spot"
              data-chosen={event === chosen || undefined}
              onClick={() => onChoose(event)}
            >
              <title>{summary(event)}</title>
              <rect x={-STEP / 2} y={-LANE / 2} width={STEP} height={LANE} rx={5} />
              <Mark
                kind={event.kind}
                strict={event.reason === 'strict'}
                identityOnly={isIdentityOnly(event)}
              />
            </g>
          ))}
        </svg>
      </div>
    </div>
  );
}
