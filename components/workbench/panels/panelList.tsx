import type { ComponentType, ReactNode } from 'react';
import { loadCode } from '@/sandbox/download/load-code';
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
    load: async () => (await loadCode(import('./console/ConsolePanel'))).ConsolePanel,
  },
  {
    id: 'network',
    label: 'Network',
    mark: <NetworkMark />,
    load: async () => (await loadCode(import('./network/NetworkPanel'))).NetworkPanel,
  },
  {
    id: 'inspector',
    label: 'Inspector',
    prelude: INSPECTOR_SCRIPT,
    load: async () => (await loadCode(import('./inspector/InspectorPanel'))).InspectorPanel,
  },
  {
    id: 'tests',
    label: 'Tests',
    load: async () => (await loadCode(import('./tests/TestsPanel'))).TestsPanel,
  },
];
