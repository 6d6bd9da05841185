import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';

/** How many lines the console holds, in red if one is a warning or an error. */
export function ConsoleCount(): ReactNode {
  const lines = useStore(useSession().console, (state) => state.lines);
  if (lines.length === 0) return null;
  const alarming = lines.some(({ level }) => level === 'error' || level === 'warn');
  return (
    <span
      className={`ml-1.5 rounded-full px-1.5 text-xs tabular-nums ${alarming ? 'bg-danger-soft text-danger' : 'bg-accent-soft text-accent'}`}
    >
      {lines.length}
    </span>
  );
}
