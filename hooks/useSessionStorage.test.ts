import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { useLocalStorage } from './useLocalStorage';
import { useSessionStorage } from './useSessionStorage';

const KEY = 'test:step';

const setup = (options?) =>
  renderHook(() => useSessionStorage(KEY, 0, options), { wrapper: StrictMode });

afterEach(() => {
  vi.restoreAllMocks();
  // Through the hook, which also forgets what it kept in memory.
  act(setup({ onError: () => {} }).result.current[2]);
  localStorage.removeItem(KEY);
});

describe('useSessionStorage', () => {
  it('reads and writes the released format: plain JSON under the key', () => {
    // Frozen: people's browsers hold text like this.
    sessionStorage.setItem(KEY, '{"step":2,"done":false}');
    const { result } = setup();
    expect(result.current[0]).toEqual({ step: 2, done: false });
    act(() => result.current[1]({ step: 3, done: true }));
    expect(sessionStorage.getItem(KEY)).toBe('{"step":3,"done":true}');
  });

  it('reads again when the page returns from the back/forward cache', () => {
    const { result } = setup();
    sessionStorage.setItem(KEY, '3');
    act(() => void window.dispatchEvent(new Event('pageshow')));
    expect(result.current[0]).toBe(3);
  });

  it('chains updaters, and keeps components in step', () => {
    const [first, second] = [setup(), setup()];
    const [, set, remove] = first.result.current;
    act(() => {
      set((n) => n + 1);
      set((n) => n + 1);
    });
    expect(second.result.current[0]).toBe(2);
    act(remove);
    expect(second.result.current[0]).toBe(0);
  });

  it('shares nothing with the same key in localStorage', () => {
    const { result } = setup();
    const local = renderHook(() => useLocalStorage(KEY, 0));
    act(() => local.result.current[1](9));
    const event = Object.assign(new Event('storage'), {
      key: KEY,
      newValue: '9',
      storageArea: localStorage,
    });
    act(() => void window.dispatchEvent(event));
    expect(result.current[0]).toBe(0);
    act(() => result.current[1](1));
    expect(local.result.current[0]).toBe(9);
  });

  it('starts from the initial value when the text is not JSON', () => {
    sessionStorage.setItem(KEY, '{oops');
    const onError = vi.fn();
    expect(setup({ onError }).result.current[0]).toBe(0);
    expect(sessionStorage.getItem(KEY)).toBe('{oops');
    expect(onError).toHaveBeenCalledTimes(1);
  });

  it('works in memory when storage is full', () => {
    const onError = vi.fn();
    const { result } = setup({ onError });
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError');
    });
    act(() => result.current[1](1));
    expect(result.current[0]).toBe(1);
    expect(onError.mock.calls[0][0].message).toContain('sessionStorage');
  });
});
