'use client';

import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSolved } from './useSolved';

export function SolvedMark({ ids }: { ids: string[] }): ReactNode {
  const [solved] = useSolved();
  if (ids.length === 0 || !ids.every((id) => solved.includes(id))) return null;
  return (
    <span className="flex flex-none items-center gap-1 text-xs font-semibold text-success">
      <Check aria-hidden size={14} /> Solved
    </span>
  );
}

export function SolvedCount({ ids }: { ids: string[] }): ReactNode {
  const [solved] = useSolved();
  const count = ids.filter((id) => solved.includes(id)).length;
  return (
    <span className="needs-script">
      You have solved {count} of {ids.length} in this browser.
    </span>
  );
}
