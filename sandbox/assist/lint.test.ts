import { describe, expect, it } from 'vitest';
import { lintFiles } from './lint';

const stale = (comment = '') => `import { useEffect } from 'react';
export function Room({ id }) {
  useEffect(() => {
    console.log(id);
    ${comment}
  }, []);
  return <p />;
}`;

describe('lintFiles', () => {
  it.each(['/App.tsx', '/App.jsx', '/App.js'])('fixes a missing dependency in %s', (path) => {
    const code = stale();
    const [problem, ...rest] = lintFiles({ [path]: code, '/a.css': 'p {' });
    expect(rest).toEqual([]);
    expect(problem).toMatchObject({ path, line: 6, rule: 'react-hooks/exhaustive-deps' });
    expect(code.slice(problem.from, problem.to)).toBe('[]');
    expect(problem.fixes[0].changes).toEqual([
      { from: problem.from, to: problem.to, insert: '[id]' },
    ]);
  });

  it('finds a conditional hook, and takes no type for a dependency', () => {
    const code = `export function useA<T>(on: boolean, value: T) {
      type Box = { value: typeof value };
      useEffect(() => void (<T>null as unknown as Box), []);
      if (on) useState<T>(value);
    }`;
    expect(lintFiles({ '/useA.ts': code })).toMatchObject([
      { line: 4, severity: 'error', rule: 'react-hooks/rules-of-hooks' },
    ]);
  });

  it('obeys disable comments unless told not to, and ignores unknown rules in them', () => {
    const files = {
      '/App.tsx': stale('// eslint-disable-next-line react-hooks/exhaustive-deps, other/rule'),
    };
    expect(lintFiles(files)).toEqual([]);
    expect(lintFiles(files, { ignoreDisableComments: true })).toHaveLength(1);
  });

  it('does not pass a file that it cannot parse', () => {
    expect(lintFiles({ '/App.tsx': '\nconst = 1;' })).toMatchObject([{ rule: 'syntax', line: 2 }]);
  });
});
