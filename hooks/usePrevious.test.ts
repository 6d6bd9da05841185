import { act, renderHook } from '@testing-library/react';
import { startTransition, StrictMode, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { usePrevious } from './usePrevious';

describe('usePrevious', () => {
  it.each([
    ['without', undefined],
    ['with', StrictMode],
  ])('holds the last different value %s StrictMode', (_, wrapper) => {
    const { result, rerender } = renderHook(usePrevious, {
      initialProps: 'a',
      wrapper,
    });
    const seen = ['a', 'b', 'b', 'c', 'b'].map((value) => {
      rerender(value);
      return result.current;
    });
    expect(seen).toEqual([undefined, 'a', 'a', 'b', 'c']);
  });

  it('is right in the render that brings the change, with no extra one', () => {
    const seen: unknown[] = [];
    const { rerender } = renderHook((n) => seen.push(usePrevious(n)), {
      initialProps: 1,
    });
    rerender(2);
    expect(seen).toEqual([undefined, 1]);
  });

  it.each([[0], [false], [''], [null], [NaN], [() => 1]])(
    'remembers %s as it is',
    (value) => {
      const { result, rerender } = renderHook(
        ({ value }) => usePrevious(value),
        {
          initialProps: { value: value as unknown },
        },
      );
      rerender({ value });
      expect(result.current).toBeUndefined();
      rerender({ value: 'next' });
      expect(result.current).toBe(value);
    },
  );

  it('does not loop on a value that is new in every render', () => {
    const { result, rerender } = renderHook((n) => usePrevious([n]), {
      initialProps: 1,
    });
    rerender(2);
    expect(result.current).toEqual([1]);
  });

  it('forgets a render that React threw away', async () => {
    const never = new Promise(() => {});
    const { result } = renderHook(() => {
      const [value, set] = useState('a');
      const previous = usePrevious(value);
      if (value === 'suspends') throw never;
      return { previous, set };
    });
    await act(async () =>
      startTransition(() => result.current.set('suspends')),
    );
    await act(async () => result.current.set('b'));
    expect(result.current.previous).toBe('a');
  });
});
