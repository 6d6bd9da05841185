// How the project names its files and recipes.

export const CODE = /\.(m?js|jsx|tsx?)$/;
export const UNIT_TEST = /\.test\.tsx?$/;
export const SPEC = /^e2e\/.+\.spec\.ts$/;
export const FIXTURE = /\.fixture\.tsx?$/;

/** Captures `section/slug`, then the slug. */
export const PAGE = /^content\/([^/]+\/([^/]+))\/page\.mdx$/;

/** Captures the page's `section/slug`, then the recipe's id. */
export const RECIPE_FILE = /^content\/([^/]+\/[^/]+)\/([^/]+)\//;

/** The opening tag of each recipe in a page's source. */
export function recipeTags(source: string): { id: string; tag: string }[] {
  return [...source.matchAll(/<Recipe\s(?:"[^"]*"|[^">])*>/g)].map(([tag]) => ({
    id: /\bid="(.*?)"/.exec(tag)?.[1] ?? '',
    tag,
  }));
}

/** Matches `text` only as a whole name: `use-async`, and not `use-async-callback`. */
export function wholeName(text: string): RegExp {
  const escaped = text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const [first, last] = [/^\w/.test(text), /\w$/.test(text)];
  return new RegExp(`${first ? '(?<![\\w-])' : ''}${escaped}${last ? '(?![\\w-])' : ''}`);
}
