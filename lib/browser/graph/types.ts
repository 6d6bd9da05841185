export type NodeKind = 'component' | 'own' | 'library' | 'react';

export interface GraphNode {
  id: string;
  label: string;
  kind: NodeKind;
  /** The page that documents it. */
  href?: string;
}

/** `from` calls, renders or is built from `to`. */
export interface GraphEdge {
  from: string;
  to: string;
}

export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export interface PlacedNode extends GraphNode {
  /** The top left corner. */
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedEdge extends GraphEdge {
  /** SVG path data, the arrowhead included. */
  path: string;
}

export interface Drawing {
  width: number;
  height: number;
  nodes: PlacedNode[];
  edges: PlacedEdge[];
}
