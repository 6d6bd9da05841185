import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { ExerciseHelp } from '@/components/workbench/exercise/ExerciseHelp';
import { Claims } from '@/components/workbench/recipe/Claims';
import { RecipeFigure, summarise } from '@/components/workbench/recipe/RecipeFigure';
import { findRecipe, getExercise, getRecipeProject } from '@/lib/catalogue';

/** A live example. The catalogue has read the element's other attributes and its claims. */
export function Recipe({ id }: { id: string }): ReactNode {
  const recipe = findRecipe(id);
  if (!recipe) {
    throw new Error(
      `Unknown recipe id "${id}". Put <Recipe> on a line of its own, with its claims inside.`,
    );
  }
  const exercise = getExercise(recipe);
  const heading = (
    <Link href={recipe.path} className="hover:text-accent hover:underline">
      {recipe.title}
    </Link>
  );
  return (
    <RecipeFigure id={id} look={recipe} heading={heading}>
      <Claims claims={recipe.claims} />
      {exercise && (
        <ExerciseHelp
          exercise={exercise}
          summary={summarise(id, recipe)}
          files={getRecipeProject(id).files}
        />
      )}
    </RecipeFigure>
  );
}
