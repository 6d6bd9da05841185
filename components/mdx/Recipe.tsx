import { createHash } from 'node:crypto';
import type { ReactNode } from 'react';
import { ExerciseHelp } from '@/components/workbench/exercise/ExerciseHelp';
import { Claims } from '@/components/workbench/recipe/Claims';
import { LiveRecipe } from '@/components/workbench/recipe/LiveRecipe';
import { Link } from '@/components/site/Link';
import { findRecipe, getExercise, getRecipeProject } from '@/lib/catalogue';
import { highlight } from '@/lib/highlight';
import { withBasePath } from '@/lib/browser/site-url';
import { previewTitle, type EarlyPlan } from '@/sandbox/early-start/early-frame';
import { scriptsFor } from '@/sandbox/host/scripts';

/** A live example. The catalogue has read the element's other attributes and its claims. */
export async function Recipe({ id }: { id: string }): Promise<ReactNode> {
  const recipe = findRecipe(id);
  if (!recipe) {
    throw new Error(
      `Unknown recipe id "${id}". Put <Recipe> on a line of its own, with its claims inside.`,
    );
  }
  const { title, height, panel, secondTab, resizable, showTitle } = recipe;
  const project = getRecipeProject(id);
  const activePath = recipe.open ?? project.bundle.entry;
  const source = project.files[activePath] ?? '';
  const version = createHash('sha256').update(JSON.stringify(project)).digest('hex').slice(0, 10);
  const url = withBasePath(`/recipes/${id}/project.json?v=${version}`);
  const early: EarlyPlan = {
    id,
    url,
    title: previewTitle(title),
    scripts: scriptsFor(project.packages),
    settings: { strictMode: recipe.strict },
  };
  // The Inspector's script and the second tab are added by the hydrated page.
  const startsEarly = panel !== 'inspector' && !secondTab;
  const summary = {
    id,
    url,
    paths: Object.keys(project.files),
    activePath,
    strictMode: recipe.strict,
  };
  const exercise = getExercise(recipe);

  return (
    <figure
      id={id}
      data-recipe={id}
      data-early={startsEarly ? JSON.stringify(early) : undefined}
      aria-label={title}
      className="wide scroll-mt-4"
    >
      <div>
        <LiveRecipe
          summary={summary}
          look={{ title, height, panel, secondTab, resizable, showTitle }}
          placeholder={await highlight(source, activePath.split('.').at(-1) ?? 'text')}
          heading={
            <Link href={recipe.path} className="hover:text-accent hover:underline">
              {title}
            </Link>
          }
        />
      </div>
      <Claims claims={recipe.claims} />
      {exercise && <ExerciseHelp exercise={exercise} summary={summary} files={project.files} />}
    </figure>
  );
}
