import { getPages, SECTIONS, type Page, type Section, type SectionId } from './catalogue';

export interface Destination {
  path: string;
  title: string;
}

export interface PageGroup {
  title?: string;
  pages: Page[];
}

const SHORT_TITLES: Partial<Record<SectionId, string>> = { react: 'React', hooks: 'Hooks' };

/** The routes that are not sections. */
export const TOOLS: readonly Destination[] = [
  { path: '/recipes/', title: 'Recipes' },
  { path: '/map/', title: 'Map' },
  { path: '/playground/', title: 'Playground' },
];

/** The links in the header. */
export const MAIN_LINKS: readonly Destination[] = [
  ...SECTIONS.map(({ id, title }) => ({ path: `/${id}/`, title: SHORT_TITLES[id] ?? title })),
  ...TOOLS,
];

export function findSection(id: string): Section | undefined {
  return SECTIONS.find((section) => section.id === id);
}

/** A section's pages under their group headings, in reading order. */
export function groupsOf(section: SectionId): PageGroup[] {
  const pages = getPages().filter((page) => page.section === section);
  return [...new Set(pages.map((page) => page.group))].map((group, index) => ({
    // Without a heading of their own, these pages would seem to belong to the group above.
    title: group ?? (index > 0 ? 'More' : undefined),
    pages: pages.filter((page) => page.group === group),
  }));
}

/** The pages before and after one, reading straight through the sections. */
export function neighboursOf(page: Page): { previous?: Page; next?: Page } {
  const pages = getPages();
  const index = pages.findIndex(({ path }) => path === page.path);
  return { previous: pages[index - 1], next: pages[index + 1] };
}
