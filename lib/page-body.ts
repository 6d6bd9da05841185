import type { MDXContent } from 'mdx/types';
import type { Page } from './catalogue';

/** The page's compiled MDX. Its `components` prop adds to those of mdx-components.tsx. */
export async function loadPageBody(page: Page): Promise<MDXContent> {
  const body: { default: MDXContent } = await import(
    `../content/${page.section}/${page.slug}/page.mdx`
  );
  return body.default;
}
