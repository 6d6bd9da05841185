import clsx from 'clsx';
import type { ReactNode } from 'react';
import { layOut, type Graph, type GraphNode } from '@/lib/graph';
import { Link } from '../Link';
import { NodeBox, type Relation } from './NodeBox';

/** Below this share of its size a diagram's labels are too small, so it scrolls instead. */
const SMALLEST_SCALE = 0.8;

interface DiagramProps {
  graph: Graph;
  label: string;
  className?: string;
  relationOf?: (node: GraphNode) => Relation;
  /** The caption. */
  children: ReactNode;
}

/** A graph drawn at build. Nodes that have a page link to it. */
export function Diagram({
  graph,
  label,
  className,
  relationOf,
  children,
}: DiagramProps): ReactNode {
  const { width, height, nodes, edges } = layOut(graph);
  return (
    <figure
      className={clsx(
        'wide relative w-fit max-w-full min-w-[min(100%,var(--measure))] rounded-xl border bg-surface',
        className,
      )}
    >
      <div
        role="group"
        aria-label={label}
        tabIndex={0}
        className="overflow-x-auto rounded-t-xl p-5"
      >
        <svg
          viewBox={`0 0 ${width} ${height}`}
          width={width}
          style={{ minWidth: width * SMALLEST_SCALE }}
          className="mx-auto max-w-full"
        >
          {edges.map(({ from, to, path }) => (
            <path key={`${from} ${to}`} d={path} className="graph-edge" />
          ))}
          {nodes.map((node) => {
            const state = relationOf?.(node);
            const box = <NodeBox key={node.id} node={node} state={state} />;
            return node.href && state !== 'chosen' ? (
              <Link key={node.id} href={node.href}>
                {box}
              </Link>
            ) : (
              box
            );
          })}
        </svg>
      </div>
      <figcaption className="flex flex-wrap justify-between gap-x-6 gap-y-1 border-t px-5 py-2.5 text-xs text-muted">
        {children}
      </figcaption>
    </figure>
  );
}
