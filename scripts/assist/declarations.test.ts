import { describe, expect, it } from 'vitest';
import { createTypesApi } from '../../sandbox/assist/types';
import { readLibrarySources, readPlatformTypes } from './declarations';

const library = readLibrarySources();
const api = createTypesApi({ ...readPlatformTypes(), ...library });
const check = (code, more = {}) => api.check({ '/App.tsx': code, ...more }, '/App.tsx');

describe('the language service', { timeout: 60_000 }, () => {
  it('finds no fault in the library', () => {
    expect(Object.keys(library).flatMap((path) => api.check(library, path))).toEqual([]);
  });

  it('accepts every kind of import, implicit any and unused names', () => {
    const code = `import { useState } from 'react';
      import { createPortal } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { useCounter } from 'hookbook';
      import { useLatest } from 'hookbook/useLatest';
      import { useInterval } from '@/hooks/useInterval';
      import data from './data.json';
      import './styles.css';
      export default function App({ name }) {
        return <p style={{ color: 'red' }} onClick={(e) => e.clientX}>{name}{data.n}</p>;
      }`;
    expect(check(code, { '/data.json': '{"n":1}', '/styles.css': '' })).toEqual([]);
  });

  it("checks against the project's copy of a hook, then the library's again", () => {
    const code = `import { useCounter } from 'hookbook';\nuseCounter('one');`;
    const edited = { '/hooks/useCounter.ts': 'export function useCounter(n: string) {}' };
    expect(check(code, edited)).toEqual([]);
    expect(check(code)).toMatchObject([{ line: 2, rule: 'ts(2345)' }]);
  });

  it('shows doc comments', () => {
    const code = `import { useCounter } from '@/hooks/useCounter';\nuseCounter();`;
    const info = api.hover({ '/App.tsx': code }, '/App.tsx', code.length - 5);
    expect(info.signature).toMatch(/^useCounter\(/);
    expect(info.tags.map((tag) => tag.name)).toContain('param');
  });

  it.each([
    ['useReducer', 'react'],
    ['useCounter', '@/hooks/useCounter'],
  ])('completes %s with its import', (name, source) => {
    const files = { '/App.tsx': name.slice(0, 6) };
    const { from, suggestions } = api.complete(files, '/App.tsx', 6);
    expect(from).toBe(0);
    const matches = suggestions.filter((suggestion) => suggestion.name === name);
    expect(matches).toMatchObject([{ source }]);
    expect(api.describe(files, '/App.tsx', 6, matches[0]).imports[0].insert).toContain(
      `import { ${name} } from '${source}';`,
    );
  });
});
