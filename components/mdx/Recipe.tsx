import { createHash } from 'node:crypto';
import type { ReactNode } from 'react';
import { Claims } from '@/components/recipe/Claims';
import { LiveRecipe } from '@/components/recipe/LiveRecipe';
import { Link } from '@/components/site/Link';
import { findRecipe, getRecipeProject } from '@/lib/catalogue';
import { highlight } from '@/lib/highlight';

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

  return (
    <figure id={id} data-recipe={id} aria-label={title} className="wide scroll-mt-4">
      <div>
        <LiveRecipe
          summary={{
            id,
            version: createHash('sha256')
              .update(JSON.stringify(project))
              .digest('hex')
              .slice(0, 10),
            paths: Object.keys(project.files),
            activePath,
            strictMode: recipe.strict,
          }}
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
    </figure>
  );
}
