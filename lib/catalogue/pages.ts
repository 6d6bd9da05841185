import { ContentError } from './content-error';
import { list } from './disk';
import { oncePerBuild } from './memo';
import { readPage } from './read-page';
import { SECTIONS } from './sections';
import type { Page, Recipe } from './types';

interface Index {
  pages: Page[];
  recipes: Map<string, Recipe>;
}

const getIndex = oncePerBuild((): Index => {
  const stray = list('content', 'folders').find((name) => !SECTIONS.some(({ id }) => id === name));
  if (stray) {
    const known = SECTIONS.map(({ id }) => id).join(', ');
    throw new ContentError(`content/${stray}`, `this is not a section. The sections are ${known}.`);
  }

  const pages = SECTIONS.flatMap(({ id }) =>
    inReadingOrder(list(`content/${id}`, 'folders').map((slug) => readPage(id, slug))),
  );

  const recipes = new Map<string, Recipe>();
  for (const recipe of pages.flatMap((page) => page.recipes)) {
    const owner = recipe.id === 'playground' ? 'the playground' : recipes.get(recipe.id)?.page.file;
    if (owner) {
      const message = `duplicate recipe id "${recipe.id}": ${owner} has it already.`;
      throw new ContentError(recipe.page.file, message);
    }
    recipes.set(recipe.id, recipe);
  }
  return { pages, recipes };
});

/** By `order`, then by name. A group stays together, where its first page falls. */
function inReadingOrder(pages: Page[]): Page[] {
  const rank = (page: Page): number => page.order ?? Number.MAX_SAFE_INTEGER;
  const sorted = [...pages].sort((a, b) => rank(a) - rank(b));
  const groups = new Set(sorted.map((page) => page.group));
  return [...groups].flatMap((group) => sorted.filter((page) => page.group === group));
}

/** Every page, in reading order. */
export function getPages(): Page[] {
  return getIndex().pages;
}

export function findPage(section: string, slug: string): Page | undefined {
  return getPages().find((page) => page.section === section && page.slug === slug);
}

/** Every recipe, in reading order. */
export function getRecipes(): Recipe[] {
  return [...getIndex().recipes.values()];
}

export function findRecipe(id: string): Recipe | undefined {
  return getIndex().recipes.get(id);
}
