import type { ComponentType, ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Deferred } from '@/components/ui/Deferred';
import { loadCode } from '@/sandbox/download/load-code';
import { openerOf } from '@/sandbox/share/opener';
import type { StatusProps } from './StatusPart';

const load = async (): Promise<ComponentType<StatusProps>> =>
  (await loadCode(import('./StatusPart'))).StatusPart;

/** The marker on edited code, or the notices about links and drafts. Untouched, it loads nothing. */
export function ShareStatus({ part }: Pick<StatusProps, 'part'>): ReactNode {
  const session = useSession();
  const sharing = useStore(openerOf(session), (state) => state.sharing);
  const hasNotice = useStore(session, (state) => state.notice !== null);
  return (
    (sharing || hasNotice) && <Deferred load={load} name="A notice" props={{ part, sharing }} />
  );
}
