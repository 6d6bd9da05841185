import type { ReactNode } from 'react';
import { RecipeFigure } from '@/components/workbench/recipe/RecipeFigure';
import type { RecipeLook } from '@/lib/catalogue/schema';
import { Link } from './Link';
import { RecipeLayout } from './RecipeLayout';

/** A recipe that no page has any more, for the links and drafts that still lead to it. */
export function RetiredRecipePage({ id, look }: { id: string; look: RecipeLook }): ReactNode {
  const intro = (
    <>
      This recipe is no longer part of the book. It stays here as it last was, so that links to it
      keep working.{' '}
      <Link href="/recipes/" className="text-link">
        See today’s recipes
      </Link>
      .
    </>
  );
  return (
    <RecipeLayout title={look.title} intro={intro}>
      <RecipeFigure id={id} look={look} heading={look.title} />
    </RecipeLayout>
  );
}
