'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { reach } from '@/lib/browser/graph/reach';
import type { Drawing, GraphEdge, GraphNode } from '@/lib/browser/graph/types';
import { InlineText } from '../InlineText';
import { Link } from '../Link';
import { Legend } from './Legend';
import { NodeBox, type Relation } from './NodeBox';

interface MapDiagramProps {
  drawing: Drawing;
  /** Each hook's one-line description, by name. */
  descriptions: Record<string, string | undefined>;
}

/** The whole library. Choosing a hook lights up its parts and its users, at any depth. */
export function MapDiagram({ drawing, descriptions }: MapDiagramProps): ReactNode {
  const { width, height, nodes, edges } = drawing;
  const hash = useHash();
  const chosen = nodes.find(({ id }) => id === hash.value);
  const parts = reach(hash.value, edges, 'down');
  const users = reach(hash.value, edges, 'up');

  function nodeState({ id }: GraphNode): Relation | undefined {
    if (!chosen) return undefined;
    if (id === chosen.id) return 'chosen';
    if (parts.has(id)) return 'part';
    return users.has(id) ? 'user' : 'other';
  }

  function edgeState({ from, to }: GraphEdge): Relation | undefined {
    if (!chosen) return undefined;
    if (parts.has(from)) return 'part';
    return users.has(to) ? 'user' : 'other';
  }

  const toggle = (id: string): void => hash.replace(id === chosen?.id ? '' : id);
  // SVG paints in order, and lit edges belong on top.
  const layered = edges.toSorted(
    (a, b) => Number(edgeState(a) !== 'other') - Number(edgeState(b) !== 'other'),
  );

  return (
    <div className="wide rounded-xl border bg-surface max-md:hidden">
      <div
        role="status"
        className="sticky top-(--header-height) flex h-18 items-center justify-between gap-6 rounded-t-xl border-b bg-surface px-5 text-sm"
      >
        {chosen ? (
          <>
            <p className="line-clamp-3">
              <Link href={chosen.href ?? '/hooks/'} className="text-link block w-fit font-semibold">
                {chosen.label}
              </Link>
              <InlineText text={descriptions[chosen.id] ?? ''} />
            </p>
            <span className="shrink-0">
              <Legend
                items={[
                  { label: `Used by ${users.size - 1}`, state: 'user' },
                  { label: `Built from ${parts.size - 1}`, state: 'part' },
                ]}
              />
            </span>
          </>
        ) : (
          <p className="text-muted">
            Choose a hook. Each arrow points from a hook to one that it is built from. The hooks
            along the bottom stand alone.
          </p>
        )}
      </div>
      <svg
        role="group"
        aria-label="Composition map"
        viewBox={`0 0 ${width} ${height}`}
        width={width + 40}
        className="mx-auto max-w-full p-5"
      >
        {layered.map((edge) => (
          <path
            key={`${edge.from} ${edge.to}`}
            d={edge.path}
            className="graph-edge"
            data-state={edgeState(edge)}
          />
        ))}
        {nodes.map((node) => (
          <g
            key={node.id}
            id={node.id}
            role="button"
            tabIndex={0}
            aria-pressed={node === chosen}
            className="cursor-pointer scroll-mt-64"
            onClick={() => toggle(node.id)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' && event.key !== ' ') return;
              event.preventDefault();
              toggle(node.id);
            }}
          >
            <NodeBox node={node} state={nodeState(node)} />
          </g>
        ))}
      </svg>
    </div>
  );
}

/** The address's fragment, so that a choice can be linked to and survives going back. */
function useHash(): { value: string; replace: (next: string) => void } {
  const [value, setValue] = useState('');

  useEffect(() => {
    const read = (): void => setValue(location.hash.slice(1));
    read();
    addEventListener('hashchange', read);
    return () => removeEventListener('hashchange', read);
  }, []);

  function replace(next: string): void {
    history.replaceState(null, '', next ? `#${next}` : location.pathname);
    setValue(next);
  }
  return { value, replace };
}
