import type { ReactNode } from 'react';
import type { NodeKind } from '@/lib/browser/graph/types';
import type { Relation } from './NodeBox';

export interface LegendItem {
  label: string;
  kind?: NodeKind;
  state?: Relation;
}

export function Legend({ items }: { items: LegendItem[] }): ReactNode {
  return (
    <span className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {items.map(({ label, kind, state }) => (
        <span key={label} className="flex items-center gap-1.5">
          <svg
            width={20}
            height={12}
            aria-hidden
            className="graph-node"
            data-kind={kind}
            data-state={state}
          >
            <rect x={0.5} y={0.5} width={19} height={11} rx={kind === 'component' ? 1.5 : 5.5} />
          </svg>
          {label}
        </span>
      ))}
    </span>
  );
}
