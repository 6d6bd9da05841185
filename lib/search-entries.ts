import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';
import { getHookApi } from './api';
import { getPages, parseMdx, type Page } from './catalogue';
import { findSection, TOOLS } from './navigation';
import type { SearchEntry } from './browser/search/types';

/** Everything that search covers. */
export function getSearchEntries(): SearchEntry[] {
  const tools = TOOLS.map((tool): SearchEntry => ({ kind: 'page', parent: 'Tools', ...tool }));
  return [...getPages().flatMap(entriesOf), ...tools];
}

function entriesOf(page: Page): SearchEntry[] {
  const [introduction, ...sections] = proseBySection(page);
  const parent = page.title;
  return [
    {
      kind: 'page',
      path: page.path,
      title: page.title,
      parent: findSection(page.section)?.title ?? '',
      summary: page.description,
      also: page.also,
      symptoms: [...page.symptoms, ...page.errors],
      text: introduction,
    },
    ...page.headings.map(({ id, text }, index): SearchEntry => ({
      kind: 'heading',
      path: `${page.path}#${id}`,
      title: text,
      parent,
      text: sections[index],
    })),
    ...page.recipes.map(({ id, title, summary }): SearchEntry => ({
      kind: 'recipe',
      path: `${page.path}#${id}`,
      title,
      parent,
      summary,
    })),
  ];
}

/** The text before the first heading, then the text under each heading. Code blocks are left out. */
function proseBySection(page: Page): string[] {
  const sections: string[][] = [[]];
  visit(parseMdx(page), (node: Nodes) => {
    if (node.type === 'heading') sections.push([]);
    const section = sections.at(-1);
    if (node.type === 'paragraph' || node.type === 'tableCell') section?.push(toString(node));
    if (node.type !== 'mdxJsxFlowElement') return undefined;
    if (node.name === 'HookApi' && node.attributes.length === 0)
      section?.push(optionNames(page.title));
    return node.name === 'Recipe' ? SKIP : undefined;
  });
  return sections.map((section) => section.join(' ').replace(/\s+/g, ' '));
}

function optionNames(hook: string): string {
  const { options, returns } = getHookApi(hook);
  return [...options, returns].flatMap(({ fields }) => fields.map(({ name }) => name)).join(', ');
}
