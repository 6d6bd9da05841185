import { expectTypeOf, test } from 'vitest';
import { useObjectState } from '@/hooks/useObjectState';
import { usePrevious } from '@/hooks/usePrevious';
import { useSubscription, type SubscriptionSource } from '@/hooks/useSubscription';
import { useToggle } from '@/hooks/useToggle';
import { useUndoable } from '@/hooks/useUndoable';

test('useToggle and usePrevious', () => {
  expectTypeOf(useToggle(true)[0]).toEqualTypeOf<boolean>();
  expectTypeOf(usePrevious(new Date())).toEqualTypeOf<Date | undefined>();
});

test('useObjectState takes only known fields', () => {
  const [state, patch] = useObjectState({ query: '', open: false });
  expectTypeOf(state).toEqualTypeOf<{ query: string; open: boolean }>();
  expectTypeOf(useObjectState(() => ({ n: 0 }))[0]).toEqualTypeOf<{ n: number }>();
  patch((current) => ({ open: !current.open }));
  // @ts-expect-error -- no such field
  patch({ closed: true });
  // @ts-expect-error -- the wrong type for the field
  patch({ query: 1 });
});

test('useUndoable widens its initial value', () => {
  const [value, set, { reset }] = useUndoable('');
  expectTypeOf(value).toEqualTypeOf<string>();
  expectTypeOf(reset).parameter(0).toEqualTypeOf<string>();
  expectTypeOf(useUndoable(() => [1])[0]).toEqualTypeOf<number[]>();
  // @ts-expect-error -- not a string
  set(1);
});

declare const inbox: SubscriptionSource<{ unread: number }>;
declare const maybeInbox: typeof inbox | null;

test('useSubscription follows the selector, and is undefined only when it can idle', () => {
  expectTypeOf(useSubscription(inbox)).toEqualTypeOf<{ unread: number }>();
  expectTypeOf(useSubscription(inbox, (mail) => mail.unread > 0)).toEqualTypeOf<boolean>();
  expectTypeOf(useSubscription(maybeInbox, (mail) => mail.unread)).toEqualTypeOf<
    number | undefined
  >();
  // @ts-expect-error -- an annotation can't stand in for a selector
  const text: string = useSubscription(inbox);
  void text;
});
