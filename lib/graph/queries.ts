import type { Graph, GraphNode } from '../browser/graph/types';

/** A graph in words: a sentence for each node that uses others. */
export function describeGraph(graph: Graph): string[] {
  const list = new Intl.ListFormat('en-GB');
  return graph.nodes.flatMap(({ id, label }) => {
    const used = neighbours(graph, id).builtFrom.map((node) => node.label);
    return used.length > 0 ? `${label} uses ${list.format(used)}.` : [];
  });
}

/** The nodes one edge away from `id`. */
export function neighbours(
  { nodes, edges }: Graph,
  id: string,
): { builtFrom: GraphNode[]; usedBy: GraphNode[] } {
  const joined = (from: string, to: string): boolean =>
    edges.some((edge) => edge.from === from && edge.to === to);
  return {
    builtFrom: nodes.filter((node) => joined(id, node.id)),
    usedBy: nodes.filter((node) => joined(node.id, id)),
  };
}
