import { afterEach, expect, it, vi } from 'vitest';
import { DemoStorage } from './demo-storage';

afterEach(() => vi.unstubAllGlobals());

it('opens format 1', () => {
  const frozen = { 'hookbook:demo-storage:v1:notes': '{"draft":"\\"Café ☕\\"","__proto__":"1"}' };
  vi.stubGlobal('localStorage', { getItem: (key) => frozen[key] ?? null });
  expect(Object.entries(new DemoStorage('notes').read())).toEqual([
    ['draft', '"Café ☕"'],
    ['__proto__', '1'],
  ]);
});

it('works in memory when the page’s storage is full', () => {
  const setItem = () => {
    throw new DOMException('full', 'QuotaExceededError');
  };
  vi.stubGlobal('localStorage', { getItem: () => '{"a":"1"}', setItem });
  const storage = new DemoStorage('notes');
  storage.change('b', '2');
  expect(storage.read()).toEqual({ a: '1', b: '2' });
});
