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

describe('a list that is taller than an element can be', () => {
  const MILLION = Array<string>(1_000_000).fill('Row');

  function setupTall() {
    const box = createBox(400);
    const list = setup(box);
    list.change({ items: MILLION, itemHeight: 40, overscan: 0 });
    return {
      ...list,
      box,
      bottom: list.result.current.totalHeight - 400,
      /** How far down the whole list the view starts, by where the rows are. */
      place() {
        const { index, top } = list.result.current.rows[0]!;
        return index * 40 + box.scrollTop - top;
      },
    };
  }

  it.each([
    [1, 16_500_000],
    [3, 11_000_000],
  ])('ends with its last row at a pixel ratio of %d', (ratio, height) => {
    vi.stubGlobal('devicePixelRatio', ratio);
    const { result, box, bottom } = setupTall();
    expect(result.current.totalHeight).toBe(height);
    scroll(box, bottom);
    expect(result.current.rows.at(-1)).toMatchObject({
      index: 999_999,
      top: height - 40,
    });
  });

  it('shows the middle half way down, and moves pixel for pixel from there', () => {
    const { result, box, place } = setupTall();
    scroll(box, result.current.totalHeight / 2);
    expect(place()).toBe(20_000_000);
    scroll(box, box.scrollTop + 350);
    expect(place()).toBe(20_000_350);
  });

  it('reaches both ends by short moves alone', () => {
    const { box, bottom, place } = setupTall();
    const creepTo = (top: number) =>
      act(() => {
        while (box.scrollTop !== top)
          scroll(
            box,
            box.scrollTop +
              Math.min(Math.max(top - box.scrollTop, -9000), 9000),
          );
      });
    creepTo(bottom);
    expect(place()).toBe(40_000_000 - 400);
    scroll(box, bottom - 20_000);
    creepTo(0);
    expect(place()).toBe(0);
  });

  it.each([3, 250_001, 654_321, 999_980])(
    'scrolls exactly to row %d',
    (index) => {
      const { result, place } = setupTall();
      act(() => result.current.scrollToIndex(index));
      expect(place()).toBe(index * 40);
      act(() => result.current.scrollToIndex(index + 9, 'nearest'));
      expect(place()).toBe(index * 40);
      act(() => result.current.scrollToIndex(index + 10, 'nearest'));
      expect(place()).toBe(index * 40 + 40);
    },
  );

  it('stays in place when rows are added', () => {
    const { result, change, place } = setupTall();
    act(() => result.current.scrollToIndex(500_000));
    change({ items: MILLION.concat(ITEMS), itemHeight: 40, overscan: 0 });
    expect(place()).toBe(20_000_000);
  });
});
