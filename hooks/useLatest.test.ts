import { act, render, renderHook } from '@testing-library/react';
import {
  createElement,
  startTransition,
  StrictMode,
  Suspense,
  useLayoutEffect,
} from 'react';
import { describe, expect, it } from 'vitest';
import { useLatest } from './useLatest';

describe('useLatest', () => {
  it('keeps one ref, holding the latest value', () => {
    const { result, rerender } = renderHook((n) => useLatest(n), {
      initialProps: 1,
      wrapper: StrictMode,
    });
    const ref = result.current;
    expect(ref.current).toBe(1);
    rerender(2);
    expect(result.current).toBe(ref);
    expect(ref.current).toBe(2);
  });

  it("is up to date in a child's layout effect", () => {
    const seen = [];
    function Child({ latest }) {
      useLayoutEffect(() => void seen.push(latest.current));
      return null;
    }
    const Parent = ({ n }) => createElement(Child, { latest: useLatest(n) });
    const { rerender } = render(createElement(Parent, { n: 1 }));
    rerender(createElement(Parent, { n: 2 }));
    expect(seen).toEqual([1, 2]);
  });

  it('ignores a render that is never committed', async () => {
    const never = new Promise(() => {});
    const rendered = [];
    const { result, rerender } = renderHook(
      (page) => {
        const latest = useLatest(page);
        rendered.push(page);
        if (page === 'slow') throw never;
        return latest;
      },
      { initialProps: 'home', wrapper: Suspense },
    );
    await act(async () => startTransition(() => rerender('slow')));
    expect(rendered).toContain('slow');
    expect(result.current.current).toBe('home');
  });
});
