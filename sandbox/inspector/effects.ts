import { record, type EventDetails } from './history';
import { pathOf } from './hook-calls';
import type { Instance, Slot } from './model';
import type { Render } from './renders';
import { isLibrary } from './source';
import { changedDependencies } from './compare';

type Callback = (...args: unknown[]) => unknown;
type Cause = Pick<EventDetails, 'reason' | 'changes'>;

function recordFor(instance: Instance, slot: Slot, details: EventDetails): void {
  record(instance, { subject: pathOf(slot), place: slot.place ?? instance.place, ...details });
}

/** `otherwise` is the reason when the dependencies explain nothing. */
function causeOf(slot: Slot, before: unknown, after: unknown, otherwise: Cause['reason']): Cause {
  if (!Array.isArray(after)) return { reason: 'every-render' };
  const names = slot.hook === 'useSyncExternalStore' ? ['subscribe'] : slot.site?.dependencies;
  const changes = changedDependencies(names, before, after);
  return { reason: changes.length > 0 ? 'change' : otherwise, changes };
}

/** Gives a setup function that does the same, and records when it and its cleanup run. */
function recorded(
  instance: Instance,
  slot: Slot,
  setup: Callback,
  dependencies: unknown,
): Callback {
  const routine = isLibrary(slot.place) && (!dependencies || slot.hook === 'useInsertionEffect');
  return (...args) => {
    const cause: Cause = slot.started
      ? causeOf(slot, slot.started.dependencies, dependencies, 'shown')
      : { reason: 'mount' };
    slot.started = { dependencies };
    recordFor(instance, slot, { kind: 'setup', routine, ...cause });

    const cleanup = setup(...args);
    if (typeof cleanup !== 'function') return cleanup;
    return () => {
      const ending: Cause = instance.unmounted
        ? { reason: 'unmount' }
        : causeOf(slot, dependencies, slot.rendered?.dependencies, 'hidden');
      recordFor(instance, slot, { kind: 'cleanup', routine, ...ending });
      return cleanup();
    };
  };
}

export function watchEffect(
  { instance }: Render,
  slot: Slot,
  setup: Callback,
  dependencies: unknown,
): Callback {
  slot.rendered = { dependencies };
  return recorded(instance, slot, setup, dependencies);
}

/** React subscribes again when the function's identity changes, so each keeps one stand-in. */
export function watchSubscription({ instance }: Render, slot: Slot, subscribe: Callback): unknown {
  slot.rendered = { dependencies: [subscribe] };
  const known = (slot.subscribers ??= new WeakMap());
  if (!known.has(subscribe)) known.set(subscribe, recorded(instance, slot, subscribe, [subscribe]));
  return known.get(subscribe);
}

export function recordMemo(
  { instance, previous }: Render,
  slot: Slot,
  dependencies: unknown,
): void {
  const earlier = previous.find((call) => call.slot === slot);
  recordFor(instance, slot, {
    kind: 'memo',
    routine: isLibrary(slot.place) && slot.hook === 'useCallback',
    ...(earlier ? causeOf(slot, earlier.args[1], dependencies, 'no-change') : { reason: 'mount' }),
  });
}
