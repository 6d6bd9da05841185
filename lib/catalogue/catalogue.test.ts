import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { getExercise, getHooks, getPages, getRecipeProject, getRecipes } from '.';

const PAGE = 'content/hooks/use-a/page.mdx';
const APP = 'content/hooks/use-a/demo/App.tsx';
const recipe = (attributes = 'id="demo"') =>
  `<Recipe ${attributes} title="Demo" summary="Shows it.">\n\n- \`a\` goes\n  up.\n\n</Recipe>\n`;
const page = (body = recipe()) =>
  `---\ntitle: useA\ndescription: Café.\n---\n\n${body}\n## How it \`works\`\n`;
const GOOD = {
  [PAGE]: page(),
  [APP]: "import { useA } from '@/hooks/useA';\nexport default () => useA();\n",
  'hooks/useA.ts': "import { help } from './help';\nexport const useA = help;\n",
  'hooks/help.ts': "export { useB as help } from './useB';\n",
  'hooks/useB.ts': 'export const useB = () => 1;\n',
};

const folders = [];
afterEach(() => {
  vi.restoreAllMocks();
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true });
});

function read(files) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'catalogue-'));
  folders.push(root);
  for (const [file, text] of Object.entries(files)) {
    if (text === null) continue;
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  vi.spyOn(process, 'cwd').mockReturnValue(root);
  return {
    pages: getPages(),
    hooks: getHooks(),
    projects: getRecipes().map(({ id }) => getRecipeProject(id)),
  };
}

it('reads pages, claims, the import graph and each recipe’s files', () => {
  const { pages, hooks, projects } = read(GOOD);
  expect(pages[0].headings).toEqual([{ depth: 2, text: 'How it works', id: 'how-it-works' }]);
  expect(pages[0].recipes[0].claims).toEqual(['`a` goes up.']);
  expect(hooks.map(({ slug, builtFrom }) => [slug, builtFrom])).toEqual([
    ['use-a', ['useB']],
    ['use-b', []],
  ]);
  expect(Object.keys(projects[0].files)).toEqual([
    '/App.tsx',
    '/hooks/useA.ts',
    '/hooks/help.ts',
    '/hooks/useB.ts',
  ]);
});

it('reads files saved with CRLF and a BOM as the same', () => {
  const windows = Object.entries(GOOD).map(([file, text]) => [
    file,
    `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  ]);
  expect(read(Object.fromEntries(windows))).toEqual(read(GOOD));
});

it.each([
  [{ [PAGE]: page(recipe('id="nope"')) }, `${PAGE}:6: unknown recipe id "nope"`],
  [{ [PAGE]: page(recipe() + '\n' + recipe()) }, `${PAGE}: duplicate recipe id "demo"`],
  [{ [PAGE]: page(recipe('id="demo" hieght={2}')) }, '"hieght" is not a known field'],
  [{ [PAGE]: page(recipe('id="demo" open="/No.ts"')) }, 'opens /No.ts, but has only /App.tsx'],
  [{ [PAGE]: page('<Recipe id="demo" title="T" summary="S" />') }, 'must hold a list of claims'],
  [{ [PAGE]: page('') }, 'no <Recipe id="demo"> shows'],
  [{ [PAGE]: page(`${recipe()}\n## Demo`) }, 'share the anchor #demo'],
  [
    { [PAGE]: page().replace('description', 'about') },
    `${PAGE}: bad front matter: "description" is missing`,
  ],
  [{ [PAGE]: page().replace('useA', 'a: b: c') }, `${PAGE}: bad front matter`],
  [{ [PAGE]: recipe() }, `${PAGE}: a page starts with front matter`],
  [{ [PAGE]: page('a < 3 {') }, PAGE],
  [{ [PAGE]: Buffer.from(page(), 'latin1') }, `${PAGE}: this is not UTF-8`],
  [{ [PAGE]: null }, `${PAGE}: this file is missing`],
  [{ [APP]: null, [APP.replace('App', 'Ap')]: '' }, `${APP}: this file is missing`],
  [{ [APP]: "\nimport './Gone';" }, `${APP}:2: Can't find "./Gone"`],
])('stops at mistake %#, and names the file', (changes, message) => {
  expect(() => read({ ...GOOD, ...changes })).toThrow(message);
});

const PITFALL = 'content/pitfalls/slip';
const EXERCISE = {
  [`${PITFALL}/page.mdx`]: page(recipe('id="demo" hint="Count again."')),
  [`${PITFALL}/demo/App.tsx`]: 'export default () => 1;',
  [`${PITFALL}/demo/App.test.tsx`]: '',
  [`${PITFALL}/demo/App.solution.tsx`]: 'export default () => 2;',
};

it('keeps an exercise’s solution out of its tabs', () => {
  const { projects } = read(EXERCISE);
  expect(Object.keys(projects[0].files)).toEqual(['/App.tsx', '/App.test.tsx']);
  expect(getExercise(getRecipes()[0])).toEqual({
    hint: 'Count again.',
    lint: false,
    solution: { '/App.tsx': 'export default () => 2;' },
  });
});

it.each([
  ['page.mdx', page(), 'needs a hint'],
  ['demo/App.test.tsx', null, 'needs checks'],
  ['demo/App.solution.tsx', null, 'needs a solution'],
  ['demo/App.solution.tsx', 'export default () => 1;', 'changes nothing'],
  ['demo/App.solution.tsx', 'export default (', 'with the solution applied'],
  ['demo/Other.solution.tsx', '', 'no source file /Other.tsx'],
])('refuses an exercise with a bad or missing %s (%#)', (file, text, message) => {
  read({ ...EXERCISE, [`${PITFALL}/${file}`]: text });
  expect(() => getExercise(getRecipes()[0])).toThrow(message);
});

it('refuses an exercise outside the pitfalls', () => {
  read({ ...GOOD, [PAGE]: page(recipe('id="demo" hint="Count again."')) });
  expect(() => getExercise(getRecipes()[0])).toThrow('exercises go in content/pitfalls/');
});
