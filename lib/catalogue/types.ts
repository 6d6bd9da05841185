import type { FrontMatter, RecipeAttributes } from './schema';
import type { SectionId } from './sections';

export interface Heading {
  depth: number;
  text: string;
  id: string;
}

export interface Recipe extends RecipeAttributes {
  /** `/recipes/<id>/` */
  path: string;
  /** The folder of its files, from the project's root. */
  folder: string;
  /** Each claim's text, with inline code in backticks. */
  claims: string[];
  /** The page that it stands on. */
  page: Pick<Page, 'section' | 'slug' | 'path' | 'title' | 'file'>;
}

export interface Page extends FrontMatter {
  section: SectionId;
  slug: string;
  /** `/<section>/<slug>/` */
  path: string;
  /** The MDX file, from the project's root. */
  file: string;
  /** The MDX source, front matter included. */
  source: string;
  headings: Heading[];
  recipes: Recipe[];
}

export interface Hook {
  /** `useCounter` */
  name: string;
  /** `use-counter` */
  slug: string;
  /** `/hooks/useCounter.ts` */
  path: string;
  source: string;
  /** The public hooks that it imports, itself or through private helpers. */
  builtFrom: string[];
  /** The private files that it imports, itself or through one another. */
  helpers: string[];
  /** Its own file, then every library file that it needs, transitively. */
  needs: string[];
}
