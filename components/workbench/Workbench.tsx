import type { ComponentProps, ReactNode } from 'react';
import { useSession, useStore } from './context';

/** The box around a session's panes. It watches the status, so that its children needn't render. */
export function Workbench({ className = '', ...rest }: ComponentProps<'div'>): ReactNode {
  const status = useStore(useSession().runner, (state) => state.status);
  return <div className={`workbench ${className}`} data-status={status} {...rest} />;
}
