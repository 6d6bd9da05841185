import { Plug, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Switch } from '@/components/ui/Switch';
import { ToolButton } from '@/components/ui/ToolButton';
import { INSPECTOR_SCRIPT } from '@/sandbox/bundles';
import { ComponentTree } from './ComponentTree';
import { inspectionOf } from '@/sandbox/session/inspection';
import { Leaks } from './Leaks';
import { Timeline } from './Timeline';
import { plural } from './wording';
import './inspector.css';

export function InspectorPanel(): ReactNode {
  const { runner } = useSession();
  const inspection = inspectionOf(runner);
  const on = useStore(runner, (state) => state.preludes.includes(INSPECTOR_SCRIPT));
  const status = useStore(runner, (state) => state.status);
  const { connected, run, components, unlisted, events, trimmed, leaks } = useStore(
    inspection,
    (state) => state,
  );
  const broken = status === 'stopped' || status === 'outdated';

  return (
    <div className="inspector" data-inspecting={connected}>
      <div className="flex flex-wrap items-center gap-x-1 border-b border-line px-1.5 py-1">
        <Switch
          label="Inspect"
          checked={on}
          onChange={(next) => runner.setPrelude(INSPECTOR_SCRIPT, next)}
        />
        <p className="px-1.5 text-xs text-muted @max-xl:order-last @max-xl:basis-full">
          Starting the Inspector restarts the demo, to record it from its first render.
        </p>
        <ToolButton
          icon={leaks ? Plug : Unplug}
          label={leaks ? 'Mount' : 'Unmount'}
          title={leaks ? 'Mount the app again' : 'Unmount the app, and list what it leaves running'}
          showLabel="always"
          className="ml-auto border border-line"
          disabled={!connected || status === 'stopped'}
          onClick={() => inspection.send(leaks ? 'mount' : 'unmount')}
        />
      </div>
      <p role="status" className="sr-only">
        {leaks && `Unmounted, with ${plural(leaks.length, 'leak')}.`}
      </p>
      {on && (connected || !broken) ? (
        <div className="inspector-panes">
          {leaks ? (
            <Leaks leaks={leaks} />
          ) : (
            <ComponentTree components={components} unlisted={unlisted} connected={connected} />
          )}
          <Timeline
            run={run}
            events={events}
            trimmed={trimmed}
            onClear={() => inspection.clearTimeline()}
          />
        </div>
      ) : (
        <p className="p-3 text-sm text-muted">
          {on
            ? 'There is nothing to inspect until the code runs.'
            : 'Turn on Inspect to see each component’s hooks, and why it renders.'}
        </p>
      )}
    </div>
  );
}
