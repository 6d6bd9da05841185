import { createProcessor } from '@mdx-js/mdx';
import type { Root } from 'mdast';
import type {} from 'mdast-util-mdx';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { cacheEntry } from '../disk-cache';
import { ContentError } from './content-error';

const processor = createProcessor({ remarkPlugins: [remarkFrontmatter, remarkGfm] });
const parsed = new Map<string, { source: string; tree: Root }>();

/** A page's syntax tree. It is shared between callers: don't change it. */
export function parseMdx({ file, source }: { file: string; source: string }): Root {
  const known = parsed.get(file);
  if (known?.source === source) return known.tree;
  const kept = cacheEntry<Root>('mdx', source);
  try {
    const tree = kept.read() ?? kept.write(processor.parse(source));
    parsed.set(file, { source, tree });
    return tree;
  } catch (error) {
    const { message, line } = error as { message: string; line?: number };
    throw new ContentError(line ? `${file}:${line}` : file, message);
  }
}
