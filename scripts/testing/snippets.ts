import path from 'node:path';
import { visit } from 'unist-util-visit';
import { parseMdx } from '../../lib/catalogue/parse-mdx';
import { parseCodeFence } from '../../lib/code-fence';

/** A code fence that claims to be a whole module. */
export interface Snippet {
  page: string;
  /** The line of the page on which the code starts. */
  line: number;
  /** Where the compiler finds it: beside the page, though not on disk. */
  file: string;
  code: string;
}

const EXTENSIONS = new Map([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
  ['js', 'js'],
  ['javascript', 'js'],
  ['jsx', 'jsx'],
]);

/** The TypeScript and JavaScript fences of a page that are marked neither `partial` nor `wrong`. */
export function findSnippets(page: { file: string; source: string }): Snippet[] {
  const snippets: Snippet[] = [];
  visit(parseMdx(page), 'code', (node) => {
    const extension = EXTENSIONS.get(node.lang ?? '');
    const { code, kinds, title, wrong, partial } = parseCodeFence(node.value, node.meta ?? '');
    if (!extension || wrong || partial) return;

    const line = (node.position?.start.line ?? 0) + 1;
    const name = /^([\w./-]+)\.[jt]sx?$/.exec(title ?? '')?.[1] ?? `line-${line}`;
    const stem = path.posix.join(path.posix.dirname(page.file), name);
    // Where a page shows two versions of a file, imports get the first.
    const taken = snippets.some(({ file }) => file.replace(/\.\w+$/, '') === stem);
    snippets.push({
      page: page.file,
      line,
      file: `${stem}${taken ? `.line-${line}` : ''}.${extension}`,
      // A diff's removed lines are left empty, so that the rest keep their numbers.
      code: code
        .split('\n')
        .map((text, index) => (kinds[index] === 'del' ? '' : text))
        .join('\n'),
    });
  });
  return snippets;
}
