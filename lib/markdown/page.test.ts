import { expect, it } from 'vitest';
import { findPage, getPages, getRecipeFiles } from '../catalogue';
import { absoluteUrl } from '../browser/site-url';
import { llmsText } from './llms';
import { pageMarkdown } from './page';

const pages = getPages();

it('puts a hook page’s reference, source and full links in its Markdown', () => {
  const markdown = pageMarkdown(findPage('hooks', 'use-counter')!);
  expect(markdown).toMatch(/^# useCounter\n\n> Keep a number/);
  expect(markdown).toContain(
    '| `step?` | `number` | How far `increment` and `decrement` move. Default: `1` |',
  );
  expect(markdown).toContain('```ts title="hooks/useCounter.ts"\nimport {');
  expect(markdown).toContain(`[useLatest](${absoluteUrl('/hooks/use-latest/')})`);
});

it.each(pages.map((page) => [page.path, page] as const))(
  '%s has its recipes’ source, and no MDX',
  (_, page) => {
    const markdown = pageMarkdown(page);
    for (const { folder } of page.recipes)
      expect(markdown).toContain(getRecipeFiles(folder)['/App.tsx']?.trim());
    expect(markdown.replace(/^ *(`{3,})[^]*?^ *\1|`.*?`/gm, '')).not.toMatch(
      /<(Recipe|Hook|Note)|\]\(\//,
    );
  },
);

it('lists every page in llms.txt', () => {
  const links = [...llmsText().matchAll(/^- \[.*?\]\((.*?)\)/gm)].map(([, url]) => url);
  expect(links).toEqual(pages.map(({ path }) => absoluteUrl(`${path}index.md`)));
});

it('reads an attribute in braces as its value', () => {
  const markdownOf = (source) => pageMarkdown({ ...pages[0], source });
  const { id } = findPage('hooks', 'use-debounce').recipes[0];
  const diagram = (rest) => markdownOf(`<HookDiagram recipe="${id}" ${rest} />`);
  expect(diagram('deep')).not.toBe(diagram(''));
  expect(diagram('deep={true}')).toBe(diagram('deep'));
  expect(diagram('deep={false}')).toBe(diagram(''));
  expect(markdownOf("<Note kind={'warning'}>\n\nHot.\n\n</Note>")).toContain('Watch out');
});
