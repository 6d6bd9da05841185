import type { Names } from './names';

const CLAIM = 'Pressing Reset brings back the first text.';

/** The files of a small working hook, by path, for its author to turn into the real one. */
export function templates({ hook, result, slug, recipe }: Names): Record<string, string> {
  return {
    [`hooks/${hook}.ts`]: `import { useCallback, useState } from 'react';
import { useLatest } from './useLatest';

export interface ${result}<T> {
  /** The current value. */
  value: T;
  /** Replaces the value. */
  set: (next: T) => void;
  /** Goes back to the latest \`initial\`. */
  reset: () => void;
}

/**
 * Keeps a value that can go back to where it started.
 *
 * @param initial The value to start from, and to reset to.
 *
 * @example
 * const { value, set, reset } = ${hook}('Hello');
 */
export function ${hook}<T>(initial: T): ${result}<T> {
  const [value, setValue] = useState(() => initial);
  const latest = useLatest(initial);

  const set = useCallback((next: T) => setValue(() => next), []);
  const reset = useCallback(() => set(latest.current), [latest, set]);

  return { value, set, reset };
}
`,

    [`hooks/${hook}.test.ts`]: `import { act, renderHook } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { ${hook} } from './${hook}';

describe('${hook}', () => {
  it('sets a value, and resets it', () => {
    const { result } = renderHook(() => ${hook}('first'));
    act(() => result.current.set('second'));
    expect(result.current.value).toBe('second');
    act(() => result.current.reset());
    expect(result.current.value).toBe('first');
  });
});
`,

    [`content/hooks/${slug}/page.mdx`]: `---
title: ${hook}
description: Keep a value that can go back to where it started, with ${hook}.
---

<Recipe id="${recipe}" title="Try ${hook}" summary="A field that ${hook} can reset." height={200}>

- ${CLAIM}

</Recipe>

## API

<HookApi />

## How it works

\`reset\` reads \`initial\` through [useLatest](/hooks/use-latest/), so it keeps its identity.

<HookSource />

## Caveats

- Changing \`initial\` does not change the value. It only changes where \`reset\` goes.
`,

    [`content/hooks/${slug}/${recipe}/App.tsx`]: `import type { ReactElement } from 'react';
import { ${hook} } from '@/hooks/${hook}';

export default function App(): ReactElement {
  const { value, set, reset } = ${hook}('Hello');

  return (
    <div className="stack">
      <label>
        Greeting
        <input value={value} onChange={(event) => set(event.target.value)} />
      </label>
      <button onClick={reset}>Reset</button>
    </div>
  );
}
`,

    [`e2e/hooks/${slug}.spec.ts`]: `import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('${recipe}', () => {
  test('${CLAIM}', async ({ demo }) => {
    const field = demo.getByLabel('Greeting');
    await field.fill('Goodbye');
    await expect(field).toHaveValue('Goodbye');
    await demo.getByRole('button', { name: 'Reset' }).click();
    await expect(field).toHaveValue('Hello');
  });
});
`,
  };
}

export function conformanceEntry({ hook }: Names): string {
  return `${hook}: entry({
    use: () => hooks.${hook}('first'),
    exercise: ({ set }) => set('second'),
  }),`;
}
