import { act, render, renderHook } from '@testing-library/react';
import { createElement, StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useElementSize } from './useElementSize';

const observers = new Map<object, { element: Element; notify: () => void }>();
const watched = () => [...observers.values()].map(({ element }) => element);

function setSize(element: HTMLElement, width: number, height: number) {
  Object.defineProperties(element, {
    offsetWidth: { value: width, configurable: true },
    offsetHeight: { value: height, configurable: true },
  });
  act(() => observers.forEach(({ notify }) => notify()));
  return element;
}

const box = (width: number, height: number) =>
  setSize(document.createElement('div'), width, height);

describe('useElementSize', () => {
  beforeEach(() => {
    vi.stubGlobal(
      'ResizeObserver',
      class {
        notify: () => void;
        constructor(notify: () => void) {
          this.notify = notify;
        }
        observe(element: Element) {
          observers.set(this, { element, notify: this.notify });
        }
        disconnect() {
          observers.delete(this);
        }
      },
    );
  });

  it('measures an element as soon as it appears, then follows it', () => {
    const { result } = renderHook(() => useElementSize());
    expect(result.current[1]).toEqual({ width: 0, height: 0 });
    const element = box(200, 100);
    act(() => result.current[0](element));
    expect(result.current[1]).toEqual({ width: 200, height: 100 });
    setSize(element, 150, 100);
    const size = result.current[1];
    expect(size.width).toBe(150);
    setSize(element, 150, 100);
    expect(result.current[1]).toBe(size);
  });

  it('moves to a new element, and forgets one that has gone', () => {
    const { result } = renderHook(() => useElementSize());
    const [first, second] = [box(10, 10), box(20, 20)];
    const [ref] = result.current;
    act(() => ref(first));
    act(() => ref(second));
    expect(result.current[1].width).toBe(20);
    expect(watched()).toHaveLength(1);
    expect(watched()[0]).toBe(second);
    act(() => ref(null));
    expect(result.current[1].width).toBe(0);
    expect(watched()).toEqual([]);
  });

  it('settles inside an inline ref, and leaves no observer', () => {
    function Card() {
      const [ref] = useElementSize();
      return createElement('div', { ref: (node: HTMLElement) => ref(node) });
    }
    const { unmount } = render(createElement(Card), { wrapper: StrictMode });
    expect(watched()).toHaveLength(1);
    unmount();
    expect(watched()).toEqual([]);
  });
});
