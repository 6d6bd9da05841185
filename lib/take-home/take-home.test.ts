import { createRequire } from 'node:module';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { getHooks, getLibrary } from '../catalogue';
import { joinFiles } from './join-files';
import { registryItem } from './registry';

const hooks = getHooks();
const copies = {};

function load(code, loader) {
  const module = { exports: {} };
  const script = transformSync(code, { loader, format: 'cjs' }).code;
  new Function('module', 'require', script)(module, createRequire(import.meta.url));
  return module.exports;
}

beforeAll(async () => {
  const library = getLibrary();
  for (const { name, path } of hooks) {
    copies[name] = {
      ts: await joinFiles(path, library, 'ts'),
      js: await joinFiles(path, library, 'js'),
    };
  }
});

test('each copy loads with React alone, exports its hook and keeps its comments', () => {
  for (const { name, source } of hooks) {
    for (const language of ['ts', 'js']) {
      const code = copies[name][language];
      expect(load(code, language)[name], `${name}.${language}`).toBeTypeOf('function');
      expect(code).toContain(/ \* @example\n.*/.exec(source)?.[0] ?? '/**');
    }
  }
  const { useDebounce } = load(copies.useDebounce.js, 'js');
  expect(renderToString(createElement(() => useDebounce('now', 100)))).toContain('now');
});

test('each TypeScript copy passes a strict check on its own', () => {
  const files = new Map(
    hooks.map(({ name }) => [path.resolve(`${name}.ts`).replaceAll('\\', '/'), copies[name].ts]),
  );
  const options = {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

test.each(['ts', 'js'])('names that clash are kept apart, in %s', async (language) => {
  const library = {
    '/hooks/useA.ts': `import * as b from './b';
      import { read as readC } from './c';
      const size: number = 1;
      export const useA = (read = 4) => [size, b.read(), readC(), read, Number('5')];`,
    '/hooks/b.ts': `/** Of a type. */\ninterface Box { size: number }\n
      // Of a value.
      const size: number = 2;
      const Number = 0;
      export const read = (size2 = Number): Box => ({ size, size2 });`,
    '/hooks/c.ts': `export { read } from './d';`,
    '/hooks/d.ts': `const size = 3; const read = () => size; export { read };`,
  };
  const code = await joinFiles('/hooks/useA.ts', library, language);
  expect(load(code, language).useA()).toEqual([1, { size: 2, size2: 0 }, 3, 4, 5]);
  expect(code).toContain('// Of a value.');
  expect(code.includes('Of a type')).toBe(language === 'ts');
});

test('an import that can’t be followed names its file', async () => {
  const library = {
    '/hooks/useA.ts': `import b from './b'; b();`,
    '/hooks/b.ts': 'export default () => 1;',
  };
  await expect(joinFiles('/hooks/useA.ts', library, 'ts')).rejects.toThrow(
    /useA\.ts.*a default import/,
  );
});

test.each(['*', '* as b', 'type *'])('export %s from a sibling names its file', async (what) => {
  const library = {
    '/hooks/useA.ts': `export ${what} from './b';`,
    '/hooks/b.ts': 'export const one = 1;',
  };
  await expect(joinFiles('/hooks/useA.ts', library, 'ts')).rejects.toThrow(/useA\.ts.*export \*/);
});

test('a registry item holds every file that its files import', () => {
  for (const hook of hooks) {
    const { files } = registryItem(hook);
    const wanted = files.flatMap(({ content }) =>
      [...content.matchAll(/from '\.\/(\w+)'/g)].map(([, name]) => name),
    );
    expect(files.map((file) => path.parse(file.path).name)).toEqual(
      expect.arrayContaining([hook.name, ...wanted]),
    );
  }
});
