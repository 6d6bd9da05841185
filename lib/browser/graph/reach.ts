import type { GraphEdge } from './types';

/** `start`, and every node reached from it along the edges (`down`) or against them (`up`). */
export function reach(
  start: string,
  edges: readonly GraphEdge[],
  direction: 'down' | 'up',
): Set<string> {
  const found = new Set([start]);
  for (const id of found) {
    for (const { from, to } of edges) {
      if (direction === 'down' && from === id) found.add(to);
      if (direction === 'up' && to === id) found.add(from);
    }
  }
  return found;
}
