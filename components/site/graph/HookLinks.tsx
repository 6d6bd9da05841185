import { Fragment, type ReactNode } from 'react';
import type { GraphNode } from '@/lib/browser/graph/types';
import { Link } from '../Link';

/** Hooks by name, with commas between them. */
export function HookLinks({ nodes, none }: { nodes: GraphNode[]; none?: string }): ReactNode {
  if (nodes.length === 0) return <span className="text-muted">{none}</span>;
  return nodes.map(({ id, label, href }, index) => (
    <Fragment key={id}>
      {index > 0 && ', '}
      {href ? (
        <Link href={href} className="text-link">
          {label}
        </Link>
      ) : (
        label
      )}
    </Fragment>
  ));
}
