import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../testing/temp-folder';
import { rules } from './rules.mjs';

async function lint(rule, files) {
  const cwd = tempFolder();
  writeFiles(cwd, files);
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['**/*.{ts,tsx}'],
      languageOptions: { parser: tseslint.parser },
      plugins: { project: { rules } },
      rules: { [`project/${rule}`]: 'error' },
    },
  });
  const results = await eslint.lintFiles(Object.keys(files));
  return results.flatMap(({ messages }) => messages.map(({ message }) => message)).sort();
}

test('a circle is found through type imports, dynamic imports and re-exports', async () => {
  const messages = await lint('no-import-circle', {
    'a.ts': `import type { B } from './b';`,
    'b/index.ts': `export const load = () => import('@/c');`,
    'c.tsx': `export * from './a';`,
    'outside.ts': `import './a'; import './c';`,
  });
  expect(messages).toHaveLength(3);
  expect(messages[0]).toBe('Imports run in a circle: a.ts → b/index.ts → c.tsx → a.ts.');
});

test('a page’s code can take only types from the part of lib/ that is for the build', async () => {
  const messages = await lint('no-build-code-in-browser', {
    'lib/disk.ts': '',
    'lib/browser/bad.ts': `import { read } from '../disk';`,
    'lib/browser/good.ts': `import type { File } from '../disk';`,
    'Server.tsx': `import '@/lib/disk';`,
    'Bad.tsx': `'use client';\nimport type { A } from './Good';\nimport './Server';`,
    'Good.tsx': `'use client';\nimport '@/lib/browser/good';`,
  });
  expect(messages.map((message) => message.split(': ')[1])).toEqual([
    'Bad.tsx → Server.tsx → lib/disk.ts.',
    'lib/browser/bad.ts → lib/disk.ts.',
  ]);
});

test.each([
  ['components/ui/Tabs.tsx', 0],
  ['components/formatTime.test.ts', 0],
  ['components/format-time.ts', 1],
  ['scripts/free-port.ts', 0],
  ['scripts/freePort.ts', 1],
])('the name %s has %i faults', async (file, count) => {
  expect(await lint('file-name', { [file]: '' })).toHaveLength(count);
});
