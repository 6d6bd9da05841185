import { expectTypeOf, test } from 'vitest';
import { useDebounce } from '@/hooks/useDebounce';
import { useDebouncedCallback } from '@/hooks/useDebouncedCallback';
import { useLatest } from '@/hooks/useLatest';
import { useThrottle } from '@/hooks/useThrottle';
import { useThrottledCallback } from '@/hooks/useThrottledCallback';

test('a delayed value keeps its type', () => {
  expectTypeOf(useDebounce({ id: 1 }, 100)).toEqualTypeOf<{ id: number }>();
  expectTypeOf(useThrottle([1], 100)).toEqualTypeOf<number[]>();
});

test('a delayed callback keeps its parameters, and returns nothing', () => {
  const save = async (id: number, note?: string) => `${id}${note}`;
  for (const call of [useDebouncedCallback(save, 100), useThrottledCallback(save, 100)]) {
    expectTypeOf(call).parameters.toEqualTypeOf<[id: number, note?: string]>();
    expectTypeOf(call).returns.toBeVoid();
    expectTypeOf(call.isPending()).toEqualTypeOf<boolean>();
  }
});

test('useLatest gives a read-only ref', () => {
  expectTypeOf(useLatest([1])).toEqualTypeOf<{ readonly current: number[] }>();
});
