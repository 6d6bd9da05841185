import { act, fireEvent, renderHook } from '@testing-library/react';
import { StrictMode, useLayoutEffect } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useVirtualList } from './useVirtualList';

const ITEMS = Array.from({ length: 100_000 }, (_, i) => `Row ${i}`);

// jsdom lays nothing out, so the tests stand in for the browser's layout.
const observers = new Map<Element, () => void>();

beforeEach(() => {
  observers.clear();
  vi.stubGlobal(
    'ResizeObserver',
    class {
      notify: () => void;
      target?: Element;
      constructor(notify: () => void) {
        this.notify = notify;
      }
      observe(target: Element) {
        this.target = target;
        observers.set(target, this.notify);
      }
      disconnect() {
        if (this.target) observers.delete(this.target);
      }
    },
  );
});

function createBox(height: number, scrollTop = 0) {
  const box = document.createElement('div');
  Object.defineProperty(box, 'scrollTop', { value: scrollTop, writable: true });
  resize(box, height);
  return box;
}

function resize(box: HTMLElement, value: number) {
  for (const name of ['clientHeight', 'offsetHeight']) {
    Object.defineProperty(box, name, { value, configurable: true });
  }
  act(() => observers.get(box)?.());
}

function scroll(box: HTMLElement, top: number) {
  box.scrollTop = top;
  fireEvent.scroll(box);
}

function setup(box: HTMLElement | null) {
  const initialProps = { items: ITEMS, itemHeight: 20, overscan: 2 };
  const hook = renderHook(
    ({ items, ...options }) => useVirtualList(items, options),
    {
      initialProps,
      wrapper: StrictMode,
    },
  );
  act(() => hook.result.current.containerRef(box));
  return {
    ...hook,
    change: (props: Partial<typeof initialProps>) =>
      hook.rerender({ ...initialProps, ...props }),
    range: () => [0, -1].map((i) => hook.result.current.rows.at(i)?.index),
  };
}

describe('useVirtualList', () => {
  it('gives the rows in view, with the overscan on each side', () => {
    const box = createBox(100);
    const { result, range } = setup(box);
    expect(result.current.totalHeight).toBe(2_000_000);
    expect(range()).toEqual([0, 7]);
    scroll(box, 1010);
    expect(range()).toEqual([48, 57]);
    expect(result.current.rows[0]).toEqual({
      item: 'Row 48',
      index: 48,
      top: 960,
    });
  });

  it('does not render for a scroll within one row', () => {
    const box = createBox(100, 1000);
    const { result } = setup(box);
    const before = result.current;
    scroll(box, 1019);
    expect(result.current).toBe(before);
  });

  it('follows the height of the container and of the rows', () => {
    const box = createBox(100, 1000);
    const { range, change } = setup(box);
    resize(box, 200);
    expect(range()).toEqual([48, 62]);
    change({ itemHeight: 50 });
    expect(range()).toEqual([18, 26]);
  });

  it('shows the end of a list that shrinks, and no rows for none', () => {
    const { result, range, change } = setup(createBox(100, 50_000));
    change({ items: ITEMS.slice(0, 20) });
    expect(range()).toEqual([12, 19]);
    change({ items: [] });
    expect(result.current).toMatchObject({ rows: [], totalHeight: 0 });
  });

  it('finds a container that comes late or is replaced, and lets it go', () => {
    const { result, range, unmount } = setup(null);
    act(() => result.current.scrollToIndex(5));
    expect(range()).toEqual([0, 2]);

    const [first, second] = [createBox(100, 200), createBox(100, 400)];
    const removals = [first, second].map((box) =>
      vi.spyOn(box, 'removeEventListener'),
    );
    act(() => result.current.containerRef(first));
    expect(range()).toEqual([8, 17]);
    act(() => result.current.containerRef(second));
    scroll(first, 0);
    expect(range()).toEqual([18, 27]);

    unmount();
    expect(observers.size).toBe(0);
    for (const remove of removals) {
      expect(remove).toHaveBeenCalledWith('scroll', expect.any(Function));
    }
  });

  it.each([
    [70, 'start', 1400],
    [-3, 'start', 0],
    [Infinity, 'start', 1_999_980],
    [NaN, 'start', 1000],
    [52, 'nearest', 1000],
    [55, 'nearest', 1020],
    [49, 'nearest', 980],
  ] as const)('scrolls from row 50 to row %d (%s)', (index, align, top) => {
    const box = createBox(100, 1000);
    setup(box).result.current.scrollToIndex(index, align);
    expect(box.scrollTop).toBe(top);
  });

  it('can scroll in the first effect', () => {
    const box = createBox(100);
    const { result } = renderHook(() => {
      const list = useVirtualList(ITEMS, { itemHeight: 20, overscan: 0 });
      const { containerRef, scrollToIndex } = list;
      useLayoutEffect(() => {
        containerRef(box);
        scrollToIndex(500);
      }, [containerRef, scrollToIndex]);
      return list;
    });
    expect(result.current.rows[0]?.index).toBe(500);
  });

  it('keeps its functions when the arguments change', () => {
    const box = createBox(100);
    const { result, change } = setup(box);
    const { containerRef, scrollToIndex } = result.current;
    change({ itemHeight: 50 });
    expect(result.current).toMatchObject({ containerRef, scrollToIndex });
    scrollToIndex(3);
    expect(box.scrollTop).toBe(150);
  });

  it.each([
    ['itemHeight', 0],
    ['itemHeight', NaN],
    ['overscan', -1],
  ])('refuses an %s of %d', (name, value) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { change } = setup(null);
    expect(() => change({ [name]: value })).toThrow(`${name} must be`);
  });
});
