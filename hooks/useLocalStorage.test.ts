import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { useLocalStorage } from './useLocalStorage';

const KEY = 'test:value';
const OTHER = 'test:other';

function setup(initial, options = {}) {
  const onError = vi.fn();
  const hook = renderHook(
    (key) => useLocalStorage(key, initial, { onError, ...options }),
    { initialProps: KEY, wrapper: StrictMode },
  );
  const [, set, remove] = hook.result.current;
  return { ...hook, onError, set, remove, value: () => hook.result.current[0] };
}

/** Sends the event that follows a write in another tab. */
function announce(key) {
  const event = Object.assign(new Event('storage'), {
    key,
    storageArea: localStorage,
  });
  act(() => void window.dispatchEvent(event));
}

function refuse(method, name) {
  return vi.spyOn(Storage.prototype, method).mockImplementation(() => {
    throw new DOMException('Refused', name);
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  // Through the hook, which also forgets what it kept in memory.
  act(setup(null).remove);
  localStorage.removeItem(OTHER);
});

describe('useLocalStorage', () => {
  it('reads again when the page returns from the back/forward cache', () => {
    const { value } = setup('km');
    localStorage.setItem(KEY, '"miles"');
    act(() => void window.dispatchEvent(new Event('pageshow')));
    expect(value()).toBe('miles');
  });

  it.each(['', '__proto__', 'constructor', 'length', 'getItem', 'Łódź 🌳'])(
    'takes "%s" as a key, in storage and in memory',
    (key) => {
      const { value, set, remove, rerender } = setup('km');
      rerender(key);
      expect(value()).toBe('km');
      act(() => set('miles'));
      expect([value(), localStorage.getItem(key)]).toEqual([
        'miles',
        '"miles"',
      ]);
      refuse('setItem', 'QuotaExceededError');
      act(() => set('feet'));
      expect(value()).toBe('feet');
      act(remove);
      expect(value()).toBe('km');
    },
  );

  it('stores nothing until set, and nothing after remove', () => {
    const { value, set, remove } = setup(() => 'km');
    expect(value()).toBe('km');
    expect(localStorage.getItem(KEY)).toBeNull();
    act(() => set('miles'));
    expect(value()).toBe('miles');
    act(remove);
    expect(value()).toBe('km');
    expect(localStorage.getItem(KEY)).toBeNull();
  });

  it('reads and writes the released format: plain JSON under the key', () => {
    // Frozen: people's browsers hold text like this.
    const sample = '{"name":"Zoë","tags":["a"],"seen":null,"count":2}';
    const data = { name: 'Zoë', tags: ['a'], seen: null, count: 2 };
    localStorage.setItem(KEY, sample);
    const { value, set, remove } = setup({});
    expect(value()).toEqual(data);
    act(remove);
    act(() => set(data));
    expect(localStorage.getItem(KEY)).toBe(sample);
  });

  it.each([0, false, '', null])(
    'has a stored %j on the first render',
    (stored) => {
      localStorage.setItem(KEY, JSON.stringify(stored));
      const seen = [];
      renderHook(() => seen.push(useLocalStorage(KEY, 'initial')[0]));
      expect(seen).toEqual([stored]);
    },
  );

  it('gives each updater in one event the result of the last', () => {
    const { value, set } = setup(0);
    const addOne = vi.fn((n) => n + 1);
    act(() => {
      set(addOne);
      set(addOne);
    });
    expect(addOne.mock.calls).toEqual([[0], [1]]);
    expect(value()).toBe(2);
  });

  it('keeps components with one key in step', () => {
    const [first, second] = [setup(0), setup(0)];
    act(() => first.set(5));
    expect(second.value()).toBe(5);
  });

  it('follows another tab that sets, removes or clears', () => {
    const { value } = setup('initial');
    // Clearing the storage sends an event with no key.
    for (const eventKey of [KEY, null]) {
      localStorage.setItem(KEY, '"theirs"');
      announce(KEY);
      expect(value()).toBe('theirs');
      localStorage.removeItem(KEY);
      announce(eventKey);
      expect(value()).toBe('initial');
    }
  });

  it("builds on another tab's write before its event arrives", () => {
    const { value, set } = setup(0);
    localStorage.setItem(KEY, '10');
    act(() => set((n) => n + 1));
    expect(value()).toBe(11);
  });

  it('reads a new key, and never carries the old value over', () => {
    const { value, set, rerender, result } = setup('initial');
    act(() => set('first'));
    rerender(OTHER);
    expect(value()).toBe('initial');
    expect(localStorage.getItem(OTHER)).toBeNull();
    expect(result.current[1]).toBe(set);
    act(() => set((text) => `${text}!`));
    expect(localStorage.getItem(OTHER)).toBe('"initial!"');
    rerender(KEY);
    expect(value()).toBe('first');
  });

  it("keeps the value's identity when arguments are inline", () => {
    const { result, rerender } = renderHook(() =>
      useLocalStorage(KEY, new Set(), {
        serialize: (tags) => [...tags].join(),
        deserialize: (text) => new Set(text.split(',')),
      }),
    );
    const [initial, set] = result.current;
    rerender();
    expect(result.current[0]).toBe(initial);
    act(() => set(new Set(['a', 'b'])));
    expect(localStorage.getItem(KEY)).toBe('a,b');
    const [stored] = result.current;
    rerender();
    announce(OTHER);
    expect(result.current[0]).toBe(stored);
  });

  it('leaves text that is not JSON alone until the next set', () => {
    localStorage.setItem(KEY, '{oops');
    const { value, set, onError, rerender } = setup(1);
    rerender(KEY);
    expect(value()).toBe(1);
    expect(localStorage.getItem(KEY)).toBe('{oops');
    expect(onError).toHaveBeenCalledTimes(1);
    expect(onError.mock.calls[0][0].message).toContain(KEY);
    act(() => set((n) => n + 1));
    expect(localStorage.getItem(KEY)).toBe('2');
  });

  it('works in memory while storage is full, and saves once it can', () => {
    const [first, second] = [setup(0), setup(0)];
    const full = refuse('setItem', 'QuotaExceededError');
    act(() => first.set(1));
    expect([first.value(), second.value()]).toEqual([1, 1]);
    expect(first.onError.mock.calls[0][0].cause.name).toBe(
      'QuotaExceededError',
    );
    full.mockRestore();
    act(() => first.set((n) => n + 1));
    expect(localStorage.getItem(KEY)).toBe('2');
  });

  it("drops an unsaved value for another tab's newer one", () => {
    const { value, set } = setup(0);
    const full = refuse('setItem', 'QuotaExceededError');
    act(() => set(1));
    full.mockRestore();
    localStorage.setItem(KEY, '7');
    announce(KEY);
    expect(value()).toBe(7);
  });

  it('works in memory while storage is blocked, across remounts', () => {
    for (const method of ['getItem', 'setItem', 'removeItem']) {
      refuse(method, 'SecurityError');
    }
    const first = setup(0);
    expect(first.onError).toHaveBeenCalledTimes(1);
    expect(first.onError.mock.calls[0][0].message).toContain('SecurityError');
    act(() => first.set((n) => n + 1));
    first.unmount();
    const second = setup(0);
    expect(second.value()).toBe(1);
    act(second.remove);
    expect(second.value()).toBe(0);
  });

  it('keeps the old value when the new one has no JSON', () => {
    const { value, set, onError } = setup(0);
    act(() => set(1));
    act(() => set(2n));
    expect(value()).toBe(1);
    expect(onError.mock.calls[0][0].message).toContain('BigInt');
  });

  it('removes the key when set to undefined', () => {
    const { set } = setup(0);
    act(() => set(1));
    act(() => set(undefined));
    expect(localStorage.getItem(KEY)).toBeNull();
  });

  it('warns when there is no onError', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    localStorage.setItem(KEY, '{oops');
    renderHook(() => useLocalStorage(KEY, 0));
    expect(warn).toHaveBeenCalledTimes(1);
  });

  it('stops listening after unmounting', () => {
    setup(0).unmount();
    const getItem = vi.spyOn(Storage.prototype, 'getItem');
    announce(KEY);
    expect(getItem).not.toHaveBeenCalled();
  });
});
