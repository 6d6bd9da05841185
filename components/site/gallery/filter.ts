export interface GalleryRecipe {
  path: string;
  title: string;
  summary: string;
  /** The title of the page that it stands on. */
  page: string;
  /** The hooks that its own code calls, the library's before React's. */
  hooks: string[];
}

/** An empty string filters nothing. */
export interface Filter {
  text: string;
  hook: string;
}

export const NO_FILTER: Filter = { text: '', hook: '' };

export function readFilter(search: string): Filter {
  const params = new URLSearchParams(search);
  return { text: params.get('q') ?? '', hook: params.get('hook') ?? '' };
}

/** The query for a filter, with its `?`, or nothing. */
export function writeFilter({ text, hook }: Filter): string {
  const query = new URLSearchParams({ ...(text && { q: text }), ...(hook && { hook }) }).toString();
  return query && `?${query}`;
}

function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}|['’`]/gu, '')
    .toLowerCase();
}

/** Every word has to appear somewhere in the recipe's card, whatever its case and accents. */
export function matches(recipe: GalleryRecipe, { text, hook }: Filter): boolean {
  if (hook && !recipe.hooks.includes(hook)) return false;
  const card = fold([recipe.title, recipe.summary, recipe.page, ...recipe.hooks].join(' '));
  return fold(text)
    .split(/\s+/)
    .every((word) => card.includes(word));
}
