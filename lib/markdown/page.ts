import type { Nodes, Root, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { parseMdx, type Page } from '../catalogue';
import { absoluteUrl } from '../browser/site-url';
import { expandElement } from './elements';

export function markdownPath(page: Pick<Page, 'path'>): string {
  return `${page.path}index.md`;
}

/** A page as plain Markdown that stands alone: full links, and the source of what it shows. */
export function pageMarkdown(page: Page): string {
  function convert(node: Nodes): RootContent[] {
    if (['yaml', 'mdxjsEsm', 'mdxFlowExpression'].includes(node.type)) return [];
    if (node.type === 'mdxTextExpression') {
      return [{ type: 'text', value: /^\s*(['"])(.*)\1\s*$/s.exec(node.value)?.[2] ?? '' }];
    }
    if (!('children' in node)) return [node];

    const children = node.children.flatMap(convert);
    if (node.type === 'root' || node.type === 'mdxJsxTextElement') return children;
    if (node.type === 'mdxJsxFlowElement') return expandElement(node, children, page);
    const link = node.type === 'link' && { url: absoluteLink(node.url, page) };
    return [{ ...node, ...link, children } as RootContent];
  }

  const tree: Root = { type: 'root', children: convert(parseMdx(page)) };
  const body = toMarkdown(tree, {
    bullet: '-',
    extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  });
  return `# ${page.title}\n\n> ${page.description}\n\nFrom <${absoluteUrl(page.path)}>\n\n${body}`;
}

function absoluteLink(url: string, page: Page): string {
  if (url.startsWith('#')) return absoluteUrl(page.path + url);
  return url.startsWith('/') ? absoluteUrl(url) : url;
}
