import { Ban, ServerCrash, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Switch } from '@/components/ui/Switch';
import { ToolButton } from '@/components/ui/ToolButton';

export function NetworkControls(): ReactNode {
  const { network, networkLog, runner } = useSession();
  const { settings, unconfirmed } = useStore(network, (state) => state);
  const live = useStore(runner, ({ status }) => status !== 'idle' && status !== 'stopped');

  return (
    <div
      role="group"
      aria-label="Network conditions"
      aria-busy={live && unconfirmed.length > 0}
      className="relative flex flex-wrap items-center gap-x-1 border-b border-line px-1.5 py-0.5 @xl:pr-10"
    >
      <label className="tool-button justify-start @max-xl:w-[calc(100%-2.5rem)]">
        Latency
        <input
          type="range"
          min={0}
          max={3000}
          step={50}
          value={settings.latency}
          aria-valuetext={`${settings.latency} milliseconds`}
          className="h-6 w-24 accent-accent"
          onChange={(event) => network.change({ latency: event.target.valueAsNumber })}
        />
        <span aria-hidden className="w-14 tabular-nums">
          {settings.latency} ms
        </span>
      </label>
      <Switch
        label="Out of order"
        hint="Hold responses, then deliver the newest first"
        checked={settings.outOfOrder}
        onChange={(outOfOrder) => network.change({ outOfOrder })}
      />
      <Switch
        label="Offline"
        hint="Fail requests, drop connections, and turn navigator.onLine false"
        checked={settings.offline}
        onChange={(offline) => network.change({ offline })}
      />
      <ToolButton
        icon={ServerCrash}
        label="Fail next request"
        title="Answer the next fetch with a 500"
        showLabel="always"
        aria-pressed={settings.failNext}
        className="aria-pressed:bg-warning-soft aria-pressed:text-warning aria-pressed:inset-ring"
        onClick={() => network.change({ failNext: !settings.failNext })}
      />
      <ToolButton
        icon={Unplug}
        label="Drop connections"
        title="Cut every WebSocket and event stream"
        showLabel="always"
        onClick={() => network.dropConnections()}
      />
      <ToolButton
        icon={Ban}
        label="Clear requests"
        showLabel="never"
        className="absolute top-0.5 right-1"
        onClick={() => networkLog.clear()}
      />
    </div>
  );
}
