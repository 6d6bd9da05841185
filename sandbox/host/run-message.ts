import type { Bundle } from '../project';
import type { PageMessage, RunOptions } from '../protocol';
import type { FrameSetup } from './open-frame';
import { pageTheme } from './theme';

/** The run options that a demo's controls set. */
export type RunSettings = Omit<RunOptions, 'theme' | 'storage' | 'online'>;

export function runMessage(
  bundle: Bundle,
  settings: RunSettings,
  storage: RunOptions['storage'],
  { online }: FrameSetup,
): PageMessage {
  return { type: 'run', bundle, options: { ...settings, theme: pageTheme(), storage, online } };
}
