import type { ReactNode } from 'react';
import { Recipe as RecipeFigure } from '@/components/mdx/Recipe';
import type { Recipe } from '@/lib/catalogue';
import { Footer } from './Footer';
import { InlineText } from './InlineText';
import { Link } from './Link';

/** One recipe by itself: where a link from team chat lands. */
export function RecipePage({ recipe }: { recipe: Recipe }): ReactNode {
  return (
    <div className="mx-auto max-w-7xl px-4 pt-6 sm:px-6">
      <main id="main" className="min-h-[70dvh]">
        <h1 className="font-display text-3xl font-semibold tracking-tight">{recipe.title}</h1>
        <p className="mt-2 mb-5 text-muted">
          <InlineText text={recipe.summary} /> Explained in{' '}
          <Link href={`${recipe.page.path}#${recipe.id}`} className="text-link">
            {recipe.page.title}
          </Link>
          .
        </p>
        <RecipeFigure id={recipe.id} />
      </main>
      <Footer />
    </div>
  );
}
