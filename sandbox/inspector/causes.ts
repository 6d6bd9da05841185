import type { Change, TimelineEvent } from './messages';
import type { HookCall } from './model';
import { contextReads, type Fiber } from './react-internals';
import { changedFields, changeOf } from './compare';

const contextNames = new WeakMap<object, string>();

/** A context with no `displayName` goes by what the code that reads it calls it. */
export function nameNewContexts(fiber: Fiber, name: string): void {
  for (const { context } of contextReads(fiber)) {
    if (!contextNames.has(context)) contextNames.set(context, name);
  }
}

/** The props and contexts that differ from those on screen. Call it during the render. */
export function changedInputs(fiber: Fiber): Change[] {
  if (!fiber.alternate) return [];
  const reads = new Map(
    [...contextReads(fiber.alternate)].map((read) => [read.context, read.memoizedValue]),
  );
  return [
    ...[...reads].flatMap(([context, before]) => {
      const name = String(context.displayName ?? contextNames.get(context) ?? 'value');
      return changeOf('context', name, before, context._currentValue);
    }),
    ...changedFields('prop', fiber.alternate.memoizedProps, fiber.pendingProps),
  ];
}

/** The parts of a hook's result that cause a render when they change, by name. */
export function stateOf({ slot: { hook, site }, result }: HookCall): [string, unknown][] {
  const name = site?.variable ?? hook;
  if (hook === 'useSyncExternalStore' || hook === 'useDeferredValue') return [[name, result]];
  if (!/^use(State|Reducer|Optimistic|Transition|ActionState)$/.test(hook)) return [];
  const [value, , pending] = result as unknown[];
  const parts: [string, unknown][] = [[name, value]];
  return hook === 'useActionState' ? [...parts, [`${name} (pending)`, pending]] : parts;
}

export function changedState(before: HookCall[], after: HookCall[]): Change[] {
  return after.flatMap((call) => {
    const { slot } = call;
    const earlier = before.find((other) => other.slot === slot);
    if (!earlier) return [];
    const source = slot.hook === 'useSyncExternalStore' ? 'store' : 'state';
    const owner = slot.wrappers[0] ? ` in ${slot.wrappers[0].name}` : '';
    return stateOf(call).flatMap(([name, value], index) =>
      changeOf(source, name + owner, stateOf(earlier)[index]?.[1], value),
    );
  });
}

export function reasonForRender(fiber: Fiber, changes: Change[]): TimelineEvent['reason'] {
  if (!fiber.alternate) return 'mount';
  if (changes.length > 0) return 'change';
  return fiber.alternate.memoizedProps === fiber.pendingProps ? 'no-change' : 'parent';
}
