import dagre from '@dagrejs/dagre';
import type { Drawing, Graph, PlacedNode } from '../browser/graph/types';

interface Point {
  x: number;
  y: number;
}

/** Labels are 12.5 px monospace, so their width is known without a browser. */
const CHARACTER_WIDTH = 7.5;
const PADDING = 20;
const NODE_HEIGHT = 28;
const MARGIN = 4;
const GAP = 10;

/** Places a graph in columns, with callers to the left of what they call. */
export function layOut({ nodes, edges }: Graph, columnGap: number = 52): Drawing {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({
    rankdir: 'LR',
    nodesep: GAP,
    edgesep: 4,
    ranksep: columnGap,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  for (const { id, label } of nodes) {
    graph.setNode(id, { width: widthOf(label), height: NODE_HEIGHT });
  }
  for (const { from, to } of edges) graph.setEdge(from, to, {});
  dagre.layout(graph);

  const place = (id: string): Omit<PlacedNode, keyof Graph['nodes'][number]> => {
    const { x, y, width, height } = graph.node(id);
    return { x: Math.round(x - width / 2), y: Math.round(y - height / 2), width, height };
  };

  // A column is as wide as its widest node. Edges bend only between columns, clear of the nodes.
  const columns = new Map<number, number>();
  for (const { id } of nodes) {
    const { x, width } = graph.node(id);
    columns.set(x, Math.max(columns.get(x) ?? 0, width));
  }
  const across = ({ x, y }: Point): Point[] => {
    const width = columns.get(x);
    return width
      ? [
          { x: x - width / 2, y },
          { x: x + width / 2, y },
        ]
      : [];
  };

  return {
    width: Math.ceil(graph.graph().width ?? 0),
    height: Math.ceil(graph.graph().height ?? 0),
    nodes: nodes.map((node) => ({ ...node, ...place(node.id) })),
    edges: edges.map((edge) => {
      const from = graph.node(edge.from);
      const to = graph.node(edge.to);
      const direction = to.x > from.x ? 1 : -1;
      const between: Point[] = graph.edge(edge.from, edge.to).points.slice(1, -1);
      const points = [from, ...between, to].flatMap((centre) =>
        direction > 0 ? across(centre) : across(centre).reverse(),
      );
      const start = { x: from.x + (direction * from.width) / 2, y: from.y };
      const end = { x: to.x - direction * (to.width / 2 + 1), y: to.y };
      return { ...edge, path: arrowThrough([start, ...points.slice(1, -1), end], direction) };
    }),
  };
}

/** Like `layOut`, but nodes with no edges go in rows underneath, where no arrow seems to be theirs. */
export function layOutMap({ nodes, edges }: Graph): Drawing {
  const joined = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const drawing = layOut({ nodes: nodes.filter(({ id }) => joined.has(id)), edges }, 110);

  let x = MARGIN;
  let y = drawing.height + NODE_HEIGHT;
  const loose = nodes
    .filter(({ id }) => !joined.has(id))
    .map((node): PlacedNode => {
      const width = widthOf(node.label);
      if (x + width > drawing.width) [x, y] = [MARGIN, y + NODE_HEIGHT + GAP];
      const placed = { ...node, x, y, width, height: NODE_HEIGHT };
      x += width + GAP;
      return placed;
    });
  return { ...drawing, height: y + NODE_HEIGHT + MARGIN, nodes: [...drawing.nodes, ...loose] };
}

function widthOf(label: string): number {
  return Math.ceil(label.length * CHARACTER_WIDTH + PADDING);
}

function arrowThrough(points: Point[], direction: 1 | -1): string {
  const steps = points
    .map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }))
    .map(({ x, y }, index, all) => {
      const previous = all[index - 1];
      if (!previous) return `M${x} ${y}`;
      if (previous.y === y) return `H${x}`;
      const middle = Math.round((previous.x + x) / 2);
      return `C${middle} ${previous.y} ${middle} ${y} ${x} ${y}`;
    });
  const back = -5 * direction;
  return `${steps.join('')}m${back} -3.5l${-back} 3.5l${back} 3.5`;
}
