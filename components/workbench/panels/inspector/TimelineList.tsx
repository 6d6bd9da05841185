import { memo, useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useFollow } from '@/components/ui/useFollow';
import type { TimelineEvent } from '@/sandbox/inspector/messages';
import { MarkIcon } from './Mark';
import {
  action,
  fileAndLine,
  fromAndTo,
  identityNote,
  isIdentityOnly,
  reasonOf,
  seconds,
} from './wording';

interface TimelineListProps {
  events: TimelineEvent[];
  trimmed: boolean;
  chosen: TimelineEvent | null;
  onChoose: (event: TimelineEvent) => void;
}

function moveFocus(event: KeyboardEvent<HTMLButtonElement>): void {
  const item = event.currentTarget.parentElement;
  const targets: Record<string, Element | null | undefined> = {
    ArrowUp: item?.previousElementSibling,
    ArrowDown: item?.nextElementSibling,
    Home: item?.parentElement?.firstElementChild,
    End: item?.parentElement?.lastElementChild,
  };
  if (!(event.key in targets)) return;
  event.preventDefault();
  targets[event.key]?.querySelector('button')?.focus();
}

/** The timeline as text. It is one stop for the Tab key, and the arrow keys move within it. */
export function TimelineList({ events, trimmed, chosen, onChoose }: TimelineListProps): ReactNode {
  const { ref, onScroll } = useFollow('y', events);
  const [focused, setFocused] = useState<TimelineEvent | null>(null);
  const tabStop = focused && events.includes(focused) ? focused : events.at(-1);

  // An entry chosen in the chart comes into view. `scrollIntoView` would move the page as well.
  useEffect(() => {
    const box = ref.current;
    const entry = chosen && box?.querySelector<HTMLElement>('[aria-current="true"]');
    if (!box || !entry) return;
    const top = entry.offsetTop - box.scrollTop;
    if (top < 0 || top + entry.offsetHeight > box.clientHeight) box.scrollTo(0, entry.offsetTop);
  }, [chosen, ref]);

  return (
    <div ref={ref} className="inspector-scroll" onScroll={onScroll}>
      {trimmed && <p className="inspector-note">Older entries have been dropped.</p>}
      <ol aria-label="Timeline entries">
        {events.map((event) => (
          <li key={event.id}>
            <button
              type="button"
              className="timeline-entry"
              aria-current={event === chosen}
              tabIndex={event === tabStop ? 0 : -1}
              onFocus={() => setFocused(event)}
              onKeyDown={moveFocus}
              onClick={() => onChoose(event)}
            >
              <Entry event={event} />
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

const Entry = memo(function Entry({ event }: { event: TimelineEvent }): ReactNode {
  const strict = event.reason === 'strict';
  return (
    <>
      <MarkIcon kind={event.kind} strict={strict} identityOnly={isIdentityOnly(event)} />
      <span className="min-w-0 flex-1 wrap-anywhere">
        <span className="font-semibold">{event.component}</span> {action(event)}{' '}
        <span className={strict ? 'inspector-tag bg-sunken text-muted' : 'text-muted'}>
          {reasonOf(event)}
        </span>
        {event.changes.map((change, index) => (
          <span key={index} className="block">
            {' '}
            <span className="text-muted">{change.source}</span> <code>{change.name}</code>:{' '}
            {change.same ? (
              <span className="inspector-tag bg-warning-soft text-warning">
                {identityNote(change)}
              </span>
            ) : (
              <code className="text-(--code-constant)">{fromAndTo(change)}</code>
            )}
          </span>
        ))}
      </span>{' '}
      <span className="timeline-when">
        {event.place && <span className="truncate">{fileAndLine(event.place)} </span>}
        <span className="@max-xl:sr-only">{seconds(event.at)}</span>
      </span>
    </>
  );
});
