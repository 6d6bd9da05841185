import { findEntry } from '@/sandbox/compile/find-entry';
import {
  getHooks,
  getPages,
  getRecipeFiles,
  getRecipes,
  type Page,
  type Recipe,
} from '../catalogue';
import { callGraph } from './call-graph';
import { reach } from '../browser/graph/reach';
import type { Graph, GraphNode } from '../browser/graph/types';

function withLinks(nodes: GraphNode[]): GraphNode[] {
  const pages = getPages();
  const pageOf = ({ kind, label }: GraphNode): Page | undefined => {
    const section = { library: 'hooks', react: 'react', own: undefined, component: undefined }[
      kind
    ];
    return pages.find((page) => page.section === section && page.title === label);
  };
  return nodes.map((node) => ({ ...node, href: pageOf(node)?.path }));
}

/** Every export of the library, with an edge to each one that it is built from. */
export function libraryGraph(): Graph {
  const hooks = getHooks();
  return {
    nodes: withLinks(hooks.map(({ name }) => ({ id: name, label: name, kind: 'library' }))),
    edges: hooks.flatMap(({ name, builtFrom }) => builtFrom.map((to) => ({ from: name, to }))),
  };
}

/** One hook's part of the library: what uses it directly, and all that it is built from. */
export function hookGraph(name: string): Graph {
  const library = libraryGraph();
  const parts = reach(name, library.edges, 'down');
  const edges = library.edges.filter(({ from, to }) => parts.has(from) || to === name);
  const nodes = library.nodes.filter(
    ({ id }) => parts.has(id) || edges.some(({ from }) => from === id),
  );
  return { nodes, edges };
}

/** The calls in a recipe's own code. With `deep`, also what its library hooks are built from. */
export function recipeGraph(recipe: Recipe, deep: boolean = false): Graph {
  const files = getRecipeFiles(recipe.folder);
  const { nodes, edges } = callGraph(files, findEntry(files) ?? '');
  const byId = new Map(nodes.map((node) => [node.id, node]));

  const opened = getHooks().filter(({ name }) => deep && byId.has(`library:${name}`));
  for (const { name, builtFrom } of opened) {
    for (const part of builtFrom) {
      const to = `library:${part}`;
      byId.set(to, { id: to, label: part, kind: 'library' });
      edges.push({ from: `library:${name}`, to });
    }
  }
  return { nodes: withLinks([...byId.values()]), edges };
}

/** The recipes whose own code calls a library hook. */
export function recipesUsing(name: string): Recipe[] {
  return getRecipes().filter(({ folder }) => {
    const files = getRecipeFiles(folder);
    if (!Object.values(files).some((source) => source.includes(name))) return false;
    return callGraph(files, findEntry(files) ?? '').nodes.some(
      ({ id }) => id === `library:${name}`,
    );
  });
}
