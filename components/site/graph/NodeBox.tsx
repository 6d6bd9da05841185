import type { ReactNode } from 'react';
import type { PlacedNode } from '@/lib/browser/graph/types';

/** How a node or edge relates to the chosen hook. */
export type Relation = 'chosen' | 'part' | 'user' | 'other';

export function NodeBox({ node, state }: { node: PlacedNode; state?: Relation }): ReactNode {
  const { x, y, width, height, kind, label } = node;
  return (
    <g className="graph-node" data-kind={kind} data-state={state}>
      <rect x={x} y={y} width={width} height={height} rx={kind === 'component' ? 3 : height / 2} />
      <text x={x + width / 2} y={y + height / 2}>
        {label}
      </text>
    </g>
  );
}
