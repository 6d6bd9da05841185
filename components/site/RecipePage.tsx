import type { ReactNode } from 'react';
import { Recipe as RecipeFigure } from '@/components/mdx/Recipe';
import type { Recipe } from '@/lib/catalogue';
import { InlineText } from './InlineText';
import { Link } from './Link';
import { RecipeLayout } from './RecipeLayout';

/** One recipe by itself: where a link from team chat lands. */
export function RecipePage({ recipe }: { recipe: Recipe }): ReactNode {
  const intro = (
    <>
      <InlineText text={recipe.summary} /> Explained in{' '}
      <Link href={`${recipe.page.path}#${recipe.id}`} className="text-link">
        {recipe.page.title}
      </Link>
      .
    </>
  );
  return (
    <RecipeLayout title={recipe.title} intro={intro}>
      <RecipeFigure id={recipe.id} />
    </RecipeLayout>
  );
}
