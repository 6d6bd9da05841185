import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { compileHooks } from '../package/compile-hooks';
import { ROOT } from '../support/commands';
import { tempFolder } from '../testing/temp-folder';
import { namesFrom } from './names';
import { scaffold } from './scaffold';

const CASES = 'test/hooks/conformance/cases.tsx';
const read = (root: string, file: string) => readFileSync(path.join(root, file), 'utf8');

function project() {
  const copied = [CASES, 'hooks/useLatest.ts', '.prettierrc.json'];
  return tempFolder({
    ...Object.fromEntries(copied.map((file) => [file, read(ROOT, file)])),
    'content/guides/a/use-clash-demo/App.tsx': '',
    'e2e/hooks/use-half.spec.ts': '',
  });
}

it.each([
  ['useSeatCount', 'useSeatCount', 'use-seat-count'],
  ['use-seat-count', 'useSeatCount', 'use-seat-count'],
  ['useURLState2', 'useURLState2', 'use-url-state2'],
])('reads %s as %s at %s', (input, hook, slug) => {
  expect(namesFrom(input)).toMatchObject({ hook, slug });
});

it.each(['seat', 'use', 'user', 'useA/../b', 'use Seat', 'use-'])('refuses the name %s', (name) => {
  expect(() => namesFrom(name)).toThrow(`"${name}" can't be a hook's name`);
});

it('writes a hook that compiles, is exported and is in the conformance table', async () => {
  const root = project();
  expect(await scaffold(root, namesFrom('useScaffoldSample'))).toEqual([
    'hooks/useScaffoldSample.ts',
    'hooks/useScaffoldSample.test.ts',
    'content/hooks/use-scaffold-sample/page.mdx',
    'content/hooks/use-scaffold-sample/use-scaffold-sample-demo/App.tsx',
    'e2e/hooks/use-scaffold-sample.spec.ts',
    CASES,
    'hooks/index.ts',
  ]);
  expect(read(root, CASES)).toContain('  useScaffoldSample: entry({');
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  expect(compileHooks(root).get('index.js')).toContain("'./useScaffoldSample.js'");
});

it.each([
  ['useLatest', 'hooks/useLatest.ts exists'],
  ['useLATEST', 'hooks/useLatest.ts exists'],
  ['useHalf', 'e2e/hooks/use-half.spec.ts exists'],
  ['useClash', 'content/guides/a/use-clash-demo exists'],
  ['useState', 'React has a useState of its own'],
])('writes nothing for %s, which is taken', async (name, message) => {
  const root = project();
  const before = readdirSync(root, { recursive: true });
  await expect(scaffold(root, namesFrom(name))).rejects.toThrow(message);
  expect(readdirSync(root, { recursive: true })).toEqual(before);
  expect(read(root, CASES)).toBe(read(ROOT, CASES));
});
