import { ChevronDown } from 'lucide-react';
import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Deferred } from '@/components/ui/Deferred';
import { Tabs } from '@/components/ui/Tabs';
import { ToolButton } from '@/components/ui/ToolButton';
import { PANELS, type Panel } from './panelList';

export function Panels({ initial }: { initial?: Panel['id'] }): ReactNode {
  const [selected, setSelected] = useState<string | null>(initial ?? null);
  // A panel that starts open loads nothing while its recipe is far off screen.
  const started = useStore(useSession().runner, (state) => state.status !== 'idle');
  const panel = PANELS.find(({ id }) => id === selected);
  const panelId = useId();
  const { runner } = useSession();
  const prelude = panel?.prelude;
  const bar = useRef<HTMLDivElement>(null);

  // For a panel that starts open, this comes before the first run, so nothing restarts.
  useLayoutEffect(() => {
    if (prelude) runner.setPrelude(prelude, true);
  }, [runner, prelude]);

  function close(): void {
    // The Close button is about to go, and would take the focus with it.
    bar.current?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
    setSelected(null);
  }

  return (
    <div className="panels needs-script">
      <div ref={bar} className="flex items-center pr-1">
        <Tabs
          label="Tools"
          className="text-[13px]"
          tabs={PANELS}
          selected={panel?.id ?? null}
          controls={panelId}
          onSelect={setSelected}
        />
        {panel && (
          <ToolButton icon={ChevronDown} label="Close panel" showLabel="never" onClick={close} />
        )}
      </div>
      <div
        id={panelId}
        role="tabpanel"
        aria-label={panel?.label}
        hidden={!panel}
        data-panel={panel?.id}
        className="panel"
      >
        {panel && <Deferred when={started} load={panel.load} name={`The ${panel.label} tab`} />}
      </div>
    </div>
  );
}
