import { memo, type ReactNode } from 'react';
import { InlineText } from '../InlineText';
import { Link } from '../Link';
import type { GalleryRecipe } from './filter';

export const RecipeCard = memo(function RecipeCard({
  recipe,
}: {
  recipe: GalleryRecipe;
}): ReactNode {
  return (
    <li>
      <Link href={recipe.path} className="card-link flex flex-col gap-1">
        <span className="font-semibold text-accent">{recipe.title}</span>
        <span className="grow text-sm text-muted">
          <InlineText text={recipe.summary} />
        </span>
        <span className="mt-2 font-mono text-xs">{recipe.hooks.join(' · ')}</span>
        <span className="text-xs text-muted">From {recipe.page}</span>
      </Link>
    </li>
  );
});
