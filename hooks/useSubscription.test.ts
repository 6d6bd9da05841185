import { act, renderHook } from '@testing-library/react';
import { StrictMode, useLayoutEffect } from 'react';
import { describe, expect, it } from 'vitest';
import { useSubscription } from './useSubscription';

// A class, so that a method called without its `this` fails.
class Store<T> {
  listeners = new Set<() => void>();
  value: T;
  constructor(value: T) {
    this.value = value;
  }
  subscribe(listener: () => void) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
  getSnapshot() {
    return this.value;
  }
  set(value: T) {
    this.value = value;
    this.listeners.forEach((listener) => listener());
  }
}

describe('useSubscription', () => {
  it('follows the source with one listener, and leaves none', () => {
    const store = new Store(1);
    const { result, unmount } = renderHook(() => useSubscription(store), {
      wrapper: StrictMode,
    });
    act(() => store.set(0));
    expect(result.current).toBe(0);
    expect(store.listeners.size).toBe(1);
    unmount();
    expect(store.listeners.size).toBe(0);
  });

  it('uses the real value in a first render on the client', () => {
    const store = Object.assign(new Store('real'), {
      getServerSnapshot: () => 'server',
    });
    const seen: string[] = [];
    renderHook(() => seen.push(useSubscription(store)));
    expect(seen).toEqual(['real']);
  });

  it('renders only when the selected part changes', () => {
    const store = new Store({ a: 1, b: 1 });
    const seen: number[] = [];
    renderHook(() => seen.push(useSubscription(store, (s) => s.a)));
    act(() => store.set({ a: 1, b: 2 }));
    act(() => store.set({ a: 2, b: 2 }));
    expect(seen).toEqual([1, 2]);
  });

  it('takes an inline selector that builds an array, and stays subscribed', () => {
    const store = new Store([1, 2, 3]);
    const { result, rerender } = renderHook(
      (min) => useSubscription(store, (all) => all.filter((n) => n >= min)),
      { initialProps: 2 },
    );
    const [listener] = store.listeners;
    expect(result.current).toEqual([2, 3]);
    rerender(3);
    expect(result.current).toEqual([3]);
    expect([...store.listeners]).toEqual([listener]);
  });

  it('moves to a new source at once, and idles on null', () => {
    const [a, b] = [new Store('a'), new Store('b')];
    const seen: unknown[] = [];
    const { rerender } = renderHook(
      ({ store }) => seen.push(useSubscription(store)),
      {
        initialProps: { store: a as Store<string> | null },
      },
    );
    rerender({ store: b });
    act(() => a.set('ignored'));
    rerender({ store: null });
    expect(seen).toEqual(['a', 'b', undefined]);
    expect(a.listeners.size + b.listeners.size).toBe(0);
  });

  it('catches a change between the render and the subscription', () => {
    const store = new Store('early');
    const { result } = renderHook(() => {
      useLayoutEffect(() => store.set('late'), []);
      return useSubscription(store);
    });
    expect(result.current).toBe('late');
  });

  it('works with a source written inline', () => {
    const store = new Store(1);
    const { result } = renderHook(() =>
      useSubscription({
        subscribe: (onChange) => store.subscribe(onChange),
        getSnapshot: () => store.value,
      }),
    );
    act(() => store.set(2));
    expect(result.current).toBe(2);
    expect(store.listeners.size).toBe(1);
  });
});
