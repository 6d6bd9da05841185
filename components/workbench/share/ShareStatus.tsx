import type { ComponentType, ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Deferred } from '@/components/ui/Deferred';
import type { Keeper } from '@/sandbox/share/keeper';
import type { StatusProps } from './StatusPart';

const load = async (): Promise<ComponentType<StatusProps>> =>
  (await import('./StatusPart')).StatusPart;

/** The marker on edited code, or the notices about links and drafts. Untouched, it loads nothing. */
export function ShareStatus({ part }: Pick<StatusProps, 'part'>): ReactNode {
  const keeper: Keeper | null = useStore(useSession(), (state) => state.keeper);
  return keeper && <Deferred load={load} name="A notice" props={{ part, keeper }} />;
}
