import { expect, it } from 'vitest';
import { compileFile } from '../compile/compile-file';
import { MODULE_PREFIX, sourceUrl } from '../frame/locate';
import { createSlot, pathOf } from './hook-calls';
import { placeOfFunction, setModules } from './source';
import { callersOf } from './stack';

/** Runs a file as the frame does, with hooks that only note where they were called. */
function run(source: string) {
  const path = '/My App.tsx';
  const { code } = compileFile(path, source) as { code: string };
  setModules({ [path]: code });
  const slots = [];
  const useMemo = () => (slots.push(createSlot('useMemo', callersOf(useMemo, 10))), []);
  const exports = { default: () => {} };
  const load = (0, eval)(`${MODULE_PREFIX}${code}\n})\n//# sourceURL=${sourceUrl(path)}`);
  load(
    {},
    exports,
    () => ({ useMemo, LIMIT: 1 }),
    () => {},
  );
  exports.default();
  return { slots, App: exports.default };
}

it('reads the custom hooks, variables and dependencies around a call', () => {
  const { slots, App } = run(`import { useMemo, LIMIT } from 'react';
const make = () => (user) => {
  const [total] = useMemo(
    () => 1,
    [user?.id, LIMIT],
  );
};
const useTotal = make();
function useCart() { useTotal(); }
export default function App() {
  const cart = useCart();
}`);
  expect(pathOf(slots[0])).toBe('useCart → useTotal → useMemo');
  expect(slots[0]).toMatchObject({
    place: { path: '/My App.tsx', line: 3 },
    site: { variable: 'total', dependencies: ['user?.id', 'LIMIT'] },
    wrappers: [{ variable: 'cart', place: { line: 11 } }, { place: { line: 9 } }],
  });
  expect(placeOfFunction(App)).toEqual({ path: '/My App.tsx', line: 10 });
});

it('tells apart calls that share the first line', () => {
  const { slots } = run(
    `import React from 'react'; export default () => { const a = React.useMemo(0, []), b = React.useMemo(0, [...a]); };`,
  );
  expect(slots.map(({ site }) => [site.variable, site.dependencies])).toEqual([
    ['a', []],
    ['b', undefined],
  ]);
});
