import { useRef } from 'react';
import { expectTypeOf, test } from 'vitest';
import { useEventListener } from '@/hooks/useEventListener';

test('infers the event from its name and target', () => {
  const button = useRef<HTMLButtonElement>(null);
  const socket = null as WebSocket | null;

  useEventListener('keydown', (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>());
  useEventListener(
    'keyup',
    (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>(),
    undefined,
    {},
  );
  useEventListener('storage', (event) => expectTypeOf(event).toEqualTypeOf<StorageEvent>());
  useEventListener('focusin', (event) => expectTypeOf(event).toEqualTypeOf<FocusEvent>(), button);
  useEventListener('close', (event) => expectTypeOf(event).toEqualTypeOf<CloseEvent>(), socket);
  useEventListener(
    'copy',
    (event) => expectTypeOf(event).toEqualTypeOf<ClipboardEvent>(),
    () => document,
  );
  useEventListener(
    'change',
    (event) => expectTypeOf(event).toEqualTypeOf<MediaQueryListEvent>(),
    matchMedia('print'),
  );
});

test('takes custom events, and refuses the wrong type for a known one', () => {
  useEventListener('cart:add', (event) => expectTypeOf(event).toEqualTypeOf<Event>());
  useEventListener('cart:add', (event: CustomEvent<number>) => event.detail, new EventTarget());
  // @ts-expect-error -- a key press is not a mouse event
  useEventListener('keydown', (event: MouseEvent) => event.button);
});
