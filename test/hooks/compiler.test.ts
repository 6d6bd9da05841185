import { renderHook } from '@testing-library/react';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import * as hooks from 'hookbook';
import { compile, isHookSource } from '../support/react-compiler.mjs';

const compiled = process.env.REACT_COMPILER === 'on';

it(`runs the hooks ${compiled ? 'compiled' : 'as they are written'}`, () => {
  // The source builds a new tuple on every render. Only the compiler keeps it.
  const { result, rerender } = renderHook(() => hooks.useToggle());
  const first = result.current;
  rerender();
  expect(result.current === first).toBe(compiled);
});

describe.runIf(compiled)('React Compiler', () => {
  const folder = path.resolve('hooks');

  it('skips only the hooks that are known to be skipped', async () => {
    const skipped = [];
    for (const name of readdirSync(folder).sort()) {
      const file = path.join(folder, name);
      if (!isHookSource(file)) continue;
      skipped.push(...(await compile(file, readFileSync(file, 'utf8'))).skipped);
    }
    expect(skipped).toEqual([
      // Its dependency list comes from the caller, so it has to turn off a lint rule.
      expect.stringMatching(/^useAbortableEffect: .* ESLint rules were disabled/),
      // The compiler passes over a function expression that is returned straight away.
      'useLogged: not taken for a hook',
      'useTimed: not taken for a hook',
    ]);
  });

  it('names a hook that it cannot compile', async () => {
    const source = `import { useRef } from 'react';
      export function useRenderCount() {
        const count = useRef(0);
        return ++count.current;
      }`;
    const { skipped } = await compile(path.join(folder, 'useRenderCount.ts'), source);
    expect(skipped).toEqual([expect.stringMatching(/^useRenderCount: Cannot access refs/)]);
  });
});
