import { describe, expect, it } from 'vitest';
import { compile } from '.';
import { addGuards } from './add-guards';

const library = {
  '/hooks/useA.ts': "import { b } from './b';\nexport const useA = () => b;",
  '/hooks/b.ts': 'export const b = 1;',
  '/hooks/useC.ts': 'export const useC = <T>(value: T) => value;',
};
const paths = (files) => Object.keys(compile(files, library).bundle.modules);
const problem = (source) => compile({ '/App.tsx': source }, library).problem;

describe('compile', () => {
  it.each(['hookbook', 'hookbook/useA', '@/hooks/useA', './hooks/useA.js'])(
    'takes only the needed hooks through %s',
    (from) => {
      expect(paths({ '/App.tsx': `import { useA } from '${from}';` })).toEqual([
        '/App.tsx',
        '/hooks/useA.ts',
        '/hooks/b.ts',
      ]);
    },
  );

  it('follows index files, cycles, dynamic imports, CSS, JSON and type imports', () => {
    const files = {
      '/App.jsx': "import './ui'; import './a.css'; import('./data.json');",
      '/ui/index.ts':
        "import '../App'; import type { T } from '../types'; import type { M } from 'next';",
      '/types.ts': 'type T = 1; export { T };',
      '/a.css': 'p {}',
      '/data.json': '1',
      '/unused.ts': 'not even valid',
    };
    expect(paths(files)).toEqual(['/App.jsx', '/ui/index.ts', '/a.css', '/data.json', '/types.ts']);
  });

  it('starts from a main file only if that mounts the app', () => {
    const entry = (main) => compile({ '/App.tsx': '', '/index.ts': main }, {}).bundle.entry;
    expect(entry('createRoot(root)')).toBe('/index.ts');
    expect(entry('export {}')).toBe('/App.tsx');
  });

  it('names the line of a mistake', () => {
    expect(problem('let a;\n\nlet a;')).toMatchObject({
      kind: 'syntax',
      path: '/App.tsx',
      line: 3,
    });
    expect(problem('\n<p>')).toMatchObject({ kind: 'syntax', line: 2 });
    expect(problem("\nimport { useZ } from 'hookbook';")).toMatchObject({
      line: 2,
      message: '"hookbook" has no export "useZ". It has: useA, useC.',
    });
    const files = { '/App.tsx': "import './a.json';", '/a.json': '{\n"a": 1,\n}' };
    expect(compile(files, {}).problem).toMatchObject({ path: '/a.json', line: 3 });
  });
});

describe('addGuards', () => {
  it.each([
    ['let n = 0; while (n < 3) n++\nn', 3, 3],
    ['let n = 0; do n++; while (n < 2); n', 2, 2],
    ['let n = 0; a: for (const x of [1, 2]) for (;;) { n += x; continue a; } n', 3, 4],
    ['let n = 0; for (const k in { a: 1 }) if (!k) n = 1; else n = 2; n', 2, 1],
    ['const f = (a) => (b) => ({ sum: a + b }); f(1)(2).sum', 3, 2],
    [
      'class A { constructor() {} } class B extends A { constructor() { super(); } get x() { return 7; } } new B().x',
      7,
      3,
    ],
    ['let f; for (const x of [5]) f = () => x\nf()', 5, 2],
  ])('keeps the meaning and the lines of %s', (code, result, calls) => {
    const guarded = addGuards(code);
    let count = 0;
    expect(new Function('__guard', 'code', 'return eval(code)')(() => count++, guarded)).toBe(
      result,
    );
    expect(count).toBe(calls);
    expect(guarded.split('\n')).toHaveLength(code.split('\n').length);
  });
});
