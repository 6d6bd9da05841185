import { getPages, SECTIONS } from '../catalogue';
import { SITE_DESCRIPTION, SITE_NAME } from '../metadata';
import { absoluteUrl } from '../browser/site-url';
import { markdownPath } from './page';

/** An index of the Markdown pages, in the llms.txt format. */
export function llmsText(): string {
  const pages = getPages();
  const sections = SECTIONS.map(({ id, title }) => {
    const links = pages
      .filter((page) => page.section === id)
      .map((page) => `- [${page.title}](${absoluteUrl(markdownPath(page))}): ${page.description}`);
    return `## ${title}\n\n${links.join('\n')}`;
  });
  const about =
    'Each page holds the source of its recipes. They import library hooks as `@/hooks/useX`; the source of each is on its own page. Requests to `/api/` reach a simulated server.';
  return `${[`# ${SITE_NAME}`, `> ${SITE_DESCRIPTION}`, about, ...sections].join('\n\n')}\n`;
}
