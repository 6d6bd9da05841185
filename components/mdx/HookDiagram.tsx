import type { ReactNode } from 'react';
import { findRecipe } from '@/lib/catalogue';
import { describeGraph, recipeGraph, type NodeKind } from '@/lib/graph';
import { Diagram } from '../site/graph/Diagram';
import { Legend } from '../site/graph/Legend';

const KINDS: { kind: NodeKind; label: string }[] = [
  { kind: 'component', label: 'Component' },
  { kind: 'own', label: 'The recipe’s hook' },
  { kind: 'library', label: 'Library hook' },
  { kind: 'react', label: 'React’s hook' },
];

interface HookDiagramProps {
  recipe: string;
  /** Also draws what the library hooks are built from. */
  deep?: boolean;
}

/** Draws which component and hook of a recipe calls which, from the recipe's code. */
export function HookDiagram({ recipe: id, deep }: HookDiagramProps): ReactNode {
  const recipe = findRecipe(id);
  if (!recipe) throw new Error(`<HookDiagram recipe="${id}">: there is no such recipe.`);
  const graph = recipeGraph(recipe, deep);

  return (
    <Diagram graph={graph} label={`What calls what in “${recipe.title}”`}>
      <Legend items={KINDS.filter(({ kind }) => graph.nodes.some((node) => node.kind === kind))} />
      <span>Arrows point from the caller.</span>
      <span className="sr-only">{describeGraph(graph).join(' ')}</span>
    </Diagram>
  );
}
