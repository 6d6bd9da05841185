import { Eraser } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import { Switch } from '@/components/ui/Switch';
import { ToolButton } from '@/components/ui/ToolButton';
import type { TimelineEvent } from '@/sandbox/inspector/messages';
import { MarkIcon } from './Mark';
import { TimelineChart } from './TimelineChart';
import { TimelineList } from './TimelineList';

interface TimelineProps {
  run: number;
  events: TimelineEvent[];
  trimmed: boolean;
  onClear: () => void;
}

export function Timeline({ run, events, trimmed, onClear }: TimelineProps): ReactNode {
  const { workspace } = useSession();
  const [held, setHeld] = useState<{ run: number; events: TimelineEvent[] } | null>(null);
  const [showRoutine, setShowRoutine] = useState(false);
  const [chosen, setChosen] = useState<TimelineEvent | null>(null);
  const paused = held?.run === run;
  const source = paused ? held.events : events;
  const shown = useMemo(
    () => source.filter(({ routine }) => showRoutine || !routine),
    [source, showRoutine],
  );

  function choose(event: TimelineEvent): void {
    setChosen(event);
    if (event.place) workspace.showFile(event.place.path, event.place.line);
  }

  return (
    <div className="inspector-pane">
      <div className="inspector-heading pr-1.5">
        <p className="mr-auto">Timeline</p>
        <Switch
          label="Internals"
          hint="Also show the housekeeping of library hooks, such as keeping a ref up to date"
          checked={showRoutine}
          onChange={setShowRoutine}
        />
        <Switch
          label="Pause"
          hint="Hold the timeline still. The demo goes on."
          checked={paused}
          onChange={(pause) => setHeld(pause ? { run, events } : null)}
        />
        <ToolButton
          icon={Eraser}
          label="Clear timeline"
          showLabel="never"
          onClick={() => {
            setHeld(null);
            onClear();
          }}
        />
      </div>
      {shown.length === 0 ? (
        <p className="inspector-note">Use the demo, and its renders and effects appear here.</p>
      ) : (
        <>
          <TimelineChart events={shown} chosen={chosen} onChoose={choose} />
          <p aria-hidden className="timeline-legend">
            {(['render', 'setup', 'cleanup', 'memo'] as const).map((kind) => (
              <span key={kind}>
                <MarkIcon kind={kind} /> {kind}
              </span>
            ))}
            <span>
              <MarkIcon kind="render" strict /> StrictMode
            </span>
            <span>
              <MarkIcon kind="render" identityOnly /> only a new identity
            </span>
          </p>
          <TimelineList events={shown} trimmed={trimmed} chosen={chosen} onChoose={choose} />
        </>
      )}
    </div>
  );
}
