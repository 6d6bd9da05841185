import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { defaultSettings, type NetworkSettings } from '@/sandbox/network/types';

function trouble({ offline, failNext, outOfOrder, latency }: NetworkSettings): string | null {
  if (offline) return 'offline';
  if (failNext) return 'will fail';
  if (outOfOrder) return 'out of order';
  return latency > defaultSettings.latency ? 'slow' : null;
}

/** The number of requests, or a reminder of a setting that would puzzle with the tab closed. */
export function NetworkMark(): ReactNode {
  const { networkLog, network } = useSession();
  const count = useStore(networkLog, (state) => state.rows.length);
  const warning = useStore(network, (state) => trouble(state.settings));
  if (!warning && count === 0) return null;
  const colours = warning ? 'bg-warning-soft text-warning' : 'bg-accent-soft text-accent';
  return (
    <span className={`ml-1.5 rounded-full px-1.5 text-xs tabular-nums ${colours}`}>
      {warning ?? count}
    </span>
  );
}
