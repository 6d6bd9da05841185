import type { ComponentType, ReactNode } from 'react';
import { ConsoleCount } from './console/ConsoleCount';
import { NetworkMark } from './network/NetworkMark';
import { INSPECTOR_SCRIPT } from '@/sandbox/bundles';

export interface Panel {
  id: 'console' | 'network' | 'inspector' | 'tests';
  label: string;
  mark?: ReactNode;
  /** A script that runs need from when the tab is first opened. */
  prelude?: string;
  load: () => Promise<ComponentType>;
}

/** The tabs under the editor and preview. Each panel's code is fetched on first use. */
export const PANELS: Panel[] = [
  {
    id: 'console',
    label: 'Console',
    mark: <ConsoleCount />,
    load: async () => (await import('./console/ConsolePanel')).ConsolePanel,
  },
  {
    id: 'network',
    label: 'Network',
    mark: <NetworkMark />,
    load: async () => (await import('./network/NetworkPanel')).NetworkPanel,
  },
  {
    id: 'inspector',
    label: 'Inspector',
    prelude: INSPECTOR_SCRIPT,
    load: async () => (await import('./inspector/InspectorPanel')).InspectorPanel,
  },
  {
    id: 'tests',
    label: 'Tests',
    load: async () => (await import('./tests/TestsPanel')).TestsPanel,
  },
];
