import { afterEach, expect, test } from 'vitest';
import { vi } from './vi';

afterEach(() => void vi.useRealTimers());

test('timer calls chain', async () => {
  vi.useFakeTimers().setSystemTime(0).advanceTimersByTime(5);
  expect(Date.now()).toBe(5);
  expect(await vi.advanceTimersByTimeAsync(5)).toBe(vi);
  expect(Date.now()).toBe(10);
  expect(vi.getTimerCount()).toBe(0);
  expect(vi.useRealTimers().isFakeTimers()).toBe(false);
});

test('stubs and resets chain', () => {
  expect(vi.stubGlobal('answer', 42).clearAllMocks().unstubAllGlobals()).toBe(vi);
  expect('answer' in globalThis).toBe(false);
});
