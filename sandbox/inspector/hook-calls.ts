import type { HookCall, Instance, Slot, Wrapper } from './model';
import type { Fiber } from './react-internals';
import { callSiteAt, isLibrary } from './source';
import { placeOf, type StackFrame } from './stack';
import { label } from './values';

const HOOK_NAME = /^use[A-Z0-9]/;

/** Keyed by React's own record of a render's hooks, so a discarded render is never shown. */
const callsByState = new WeakMap<object, HookCall[]>();

export function keepCalls(fiber: Fiber, instance: Instance, calls: HookCall[]): void {
  instance.latestCalls = calls;
  if (fiber.memoizedState) callsByState.set(fiber.memoizedState, calls);
}

export function callsOf(fiber: Fiber, instance: Instance): HookCall[] {
  return (fiber.memoizedState && callsByState.get(fiber.memoizedState)) ?? instance.latestCalls;
}

/** `stack` starts at the hook's caller. The reader's frames end at the component. */
export function createSlot(hook: string, stack: (StackFrame | null)[]): Slot {
  const end = stack.indexOf(null);
  const frames = (end < 0 ? stack : stack.slice(0, end)) as StackFrame[];
  const wrappers = frames.slice(1).map((caller, index): Wrapper => {
    const site = callSiteAt(caller);
    // A hook from a factory is known by the name it is called by. Inside a factory, it's the reverse.
    const names = [site?.callee, frames[index]?.name];
    if (isLibrary(caller)) names.reverse();
    return {
      name: label(names.find((name) => HOOK_NAME.test(name ?? '')) ?? (names[0] || 'anonymous')),
      key: `${caller.path}:${caller.line}:${caller.column}`,
      variable: site?.variable,
      place: placeOf(caller),
    };
  });
  const [own] = frames;
  return {
    hook,
    place: own && placeOf(own),
    site: own && callSiteAt(own),
    wrappers: wrappers.reverse(),
  };
}

/** As in `useTable → usePagination → useMemo`. */
export function pathOf({ wrappers, hook }: Slot): string {
  return label([...wrappers.map(({ name }) => name), hook].join(' → '));
}
