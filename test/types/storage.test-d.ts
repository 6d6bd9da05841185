import { expectTypeOf, test } from 'vitest';
import { useLocalStorage } from '@/hooks/useLocalStorage';
import { useSessionStorage } from '@/hooks/useSessionStorage';

test('the initial value gives the type, widened as useState does', () => {
  expectTypeOf(useLocalStorage('unit', 'km')[0]).toEqualTypeOf<string>();
  expectTypeOf(useLocalStorage('open', false)[0]).toEqualTypeOf<boolean>();
  expectTypeOf(useSessionStorage('ids', () => [1])[0]).toEqualTypeOf<number[]>();
});

test('the setter and the options follow that type', () => {
  const [, set] = useLocalStorage('tags', new Set<string>(), {
    serialize: (tags) => [...tags].join(),
    deserialize: (text) => new Set(text.split(',')),
  });
  set((tags) => {
    expectTypeOf(tags).toEqualTypeOf<Set<string>>();
    return tags;
  });
  // @ts-expect-error -- an array is not a Set
  set(['a']);
});
