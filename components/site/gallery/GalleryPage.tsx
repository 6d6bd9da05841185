import type { ReactNode } from 'react';
import { getHooks, getRecipes, SECTIONS, type Recipe } from '@/lib/catalogue';
import { recipeGraph } from '@/lib/graph';
import { GALLERY_DETAILS } from '@/lib/standalone-pages';
import { Footer } from '../Footer';
import { PageHeader } from '../PageHeader';
import type { GalleryRecipe } from './filter';
import { Gallery } from './Gallery';

function describe(recipe: Recipe): GalleryRecipe {
  const { path, title, summary, page } = recipe;
  const { nodes } = recipeGraph(recipe);
  const hooks = ['library', 'react'].flatMap((kind) =>
    nodes.filter((node) => node.kind === kind).map(({ label }) => label),
  );
  return { path, title, summary, page: page.title, hooks };
}

export function GalleryPage(): ReactNode {
  const sections = SECTIONS.map(({ id, title }) => ({
    title,
    recipes: getRecipes()
      .filter(({ page }) => page.section === id)
      .map(describe),
  }));
  const called = sections.flatMap(({ recipes }) => recipes.flatMap(({ hooks }) => hooks));
  const names = [...new Set(called)].sort();
  const library = new Set(getHooks().map(({ name }) => name));
  const hookGroups = [
    { title: 'Hook library', hooks: names.filter((name) => library.has(name)) },
    { title: 'React’s hooks', hooks: names.filter((name) => !library.has(name)) },
  ];

  return (
    <div className="mx-auto max-w-7xl px-4 pt-9 sm:px-6">
      <main id="main" className="min-h-[70dvh]">
        <PageHeader {...GALLERY_DETAILS} />
        <Gallery sections={sections} hookGroups={hookGroups} />
      </main>
      <Footer />
    </div>
  );
}
