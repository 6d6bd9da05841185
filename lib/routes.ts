import { getPages, getRecipes, SECTIONS } from './catalogue';
import type { PageDetails } from './metadata';
import { findSection } from './navigation';
import { GALLERY_DETAILS, HOME_DETAILS, MAP_DETAILS, PLAYGROUND_DETAILS } from './standalone-pages';

export interface Route extends PageDetails {
  /** Where it belongs, for its card. */
  label?: string;
}

/** Every HTML page of the site. Each has a card and a line in the sitemap. */
export function getRoutes(): Route[] {
  return [
    HOME_DETAILS,
    GALLERY_DETAILS,
    MAP_DETAILS,
    PLAYGROUND_DETAILS,
    ...SECTIONS.map(({ id, title, description }) => ({ title, description, path: `/${id}/` })),
    ...getPages().map(({ title, description, path, section }) => {
      return { title, description, path, label: findSection(section)?.title };
    }),
    ...getRecipes().map(({ title, summary, path, page }) => {
      return { title, description: summary, path, label: `Live recipe · ${page.title}` };
    }),
  ];
}
