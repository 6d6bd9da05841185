import { beforeAll, expect, it } from 'vitest';
import { checkSnippets } from './check-snippets';
import { findSnippets } from './snippets';

const fence = (info, ...lines) => ['```' + info, ...lines, '```', ''].join('\n');

const pages = {
  mistyped: 'Prose.\n\n' + fence('ts', 'const a = 1;', 'const b: string = a;'),
  marked: fence('ts partial', 'a(') + fence('tsx wrong', 'b(') + fence('sh', 'npm test'),
  titleOnly: fence('ts title="a partial or wrong answer"', 'missing();'),
  library: fence(
    'tsx',
    "import { useCounter } from '@/hooks/useCounter';",
    "import { useToggle } from 'hookbook';",
    'const App = () => <p>{useCounter().total} {useToggle()[0]}</p>;',
  ),
  titled:
    fence('ts title="lib/price.ts"', 'export const price = 1;') +
    fence('ts title="lib/price.ts"', 'export const price: string = 2;') +
    fence('ts', "import { price } from './lib/price';", 'price.toFixed();'),
  apart: fence('ts', "import { price } from './lib/price';", 'a.toFixed();'),
  diff: fence('ts diff', "- const n: number = '1';", '+ const n: number = 1;', '  n.trim();'),
  script: fence('jsx', 'const Row = ({ name }) => <p>{name}</p>;', 'missing();'),
  nested: '<Note>\n\n' + fence('ts', 'const = 1;') + '\n</Note>\n',
};

let all;
beforeAll(() => {
  const snippets = Object.entries(pages).flatMap(([name, source]) =>
    findSnippets({ file: `content/guides/${name}/page.mdx`, source }),
  );
  all = checkSnippets(snippets);
});
const faults = (name) => all.filter((fault) => fault.includes(`/${name}/page.mdx`));
const at = (line, text) => expect.stringMatching(new RegExp(`mdx:${line}: .*${text}`));

it('names the page and the line of a type error', () => {
  expect(faults('mistyped')).toEqual([
    "content/guides/mistyped/page.mdx:5: Type 'number' is not assignable to type 'string'.",
  ]);
});

it('skips marked blocks and other languages, but takes no word of a title for a mark', () => {
  expect(faults('marked')).toEqual([]);
  expect(faults('titleOnly')).toEqual([at(2, 'missing')]);
});

it("checks against the library's real types", () => {
  expect(faults('library')).toEqual([at(4, "'total' does not exist")]);
});

it('lets a block import the first one with that title, and checks the second too', () => {
  expect(faults('titled')).toEqual([at(5, 'not assignable')]);
});

it('shares no file or name between pages', () => {
  expect(faults('apart')).toEqual([at(2, 'Cannot find module'), at(3, "Cannot find name 'a'")]);
});

it('checks a diff as it is after the change', () => {
  expect(faults('diff')).toEqual([at(4, "'trim' does not exist")]);
});

it('asks JavaScript for no annotations', () => {
  expect(faults('script')).toEqual([at(3, 'missing')]);
});

it('finds a syntax error in a block inside a component', () => {
  expect(faults('nested')).toContainEqual(at(4, 'expected'));
});
