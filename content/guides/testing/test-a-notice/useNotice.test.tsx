import { act, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { useNotice } from './useNotice';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

const wait = (ms) => act(() => vi.advanceTimersByTime(ms));

it('goes after exactly four seconds', () => {
  const { result } = renderHook(() => useNotice(4000));
  act(() => result.current[1]('Saved'));

  wait(3999);
  expect(result.current[0]).toBe('Saved');
  wait(1);
  expect(result.current[0]).toBeUndefined();
});

it('gives a second notice its full time', () => {
  const { result } = renderHook(() => useNotice(4000));
  act(() => result.current[1]('Saved'));
  wait(3000);
  act(() => result.current[1]('Sent'));

  wait(3999);
  expect(result.current[0]).toBe('Sent');
});

it('leaves no timer behind', () => {
  const { result, unmount } = renderHook(() => useNotice(4000));
  act(() => result.current[1]('Saved'));
  expect(vi.getTimerCount()).toBe(1);

  unmount();
  expect(vi.getTimerCount()).toBe(0);
});
