export { hookGraph, libraryGraph, recipeGraph, recipesUsing } from './build';
export { layOut, layOutMap } from './layout';
export { describeGraph, neighbours } from './queries';
export type { Drawing, Graph, GraphNode, NodeKind } from '../browser/graph/types';
