import type { ComponentProps, Dispatch } from 'react';
import { expectTypeOf, test } from 'vitest';
import { createReducerContext } from '@/hooks/createReducerContext';
import { createSafeContext } from '@/hooks/createSafeContext';
import { useCounter } from '@/hooks/useCounter';
import { usePrevious } from '@/hooks/usePrevious';
import { withLogging } from '@/hooks/withLogging';
import { withTiming } from '@/hooks/withTiming';

test('the wrappers keep the signature', () => {
  const useLogged = withLogging(useCounter, {
    log: ({ result }) => expectTypeOf(result.count).toEqualTypeOf<number>(),
  });
  expectTypeOf(useLogged).toEqualTypeOf<typeof useCounter>();
  expectTypeOf(withTiming(useLogged, () => {})).toEqualTypeOf<typeof useCounter>();
});

test('a generic hook stays generic', () => {
  const useLogged = withLogging(usePrevious);
  const useTimed = withTiming(usePrevious, () => {});
  expectTypeOf(useLogged(new Date())).toEqualTypeOf<Date | undefined>();
  expectTypeOf(useTimed([1])).toEqualTypeOf<number[] | undefined>();
});

test('createSafeContext adds no undefined', () => {
  const [Provider, useName] = createSafeContext<string>('Name');
  expectTypeOf(useName()).toEqualTypeOf<string>();
  expectTypeOf(Provider).toBeCallableWith({ value: 'a' });
  expectTypeOf<ComponentProps<typeof Provider>['value']>().toEqualTypeOf<string>();
});

test('createReducerContext takes both types from the reducer', () => {
  type Action = { type: 'add'; id: number } | { type: 'clear' };
  const reducer = (ids: number[], action: Action) =>
    action.type === 'add' ? [...ids, action.id] : [];
  const [, useIds, useDispatch] = createReducerContext(reducer, []);
  expectTypeOf(useIds()).toEqualTypeOf<number[]>();
  expectTypeOf(useDispatch()).toEqualTypeOf<Dispatch<Action>>();
  // @ts-expect-error -- not the reducer's state
  createReducerContext(reducer, ['a']);
});
