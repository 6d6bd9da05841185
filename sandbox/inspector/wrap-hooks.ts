import { nameNewContexts } from './causes';
import { recordMemo, watchEffect, watchSubscription } from './effects';
import { createSlot } from './hook-calls';
import type { Slot } from './model';
import { inStrictRun } from './react-internals';
import { activeRender, type Render } from './renders';
import { callersOf } from './stack';

type Callback = (...args: unknown[]) => unknown;

/** React keeps no state for these, so their order may differ from one render to the next. */
const UNORDERED = ['use', 'useContext', 'useDebugValue', 'useFormStatus'];
const MAX_NESTING = 24;

/** The arguments for React: the same, but with callbacks that tell the timeline when they run. */
function watched(render: Render, slot: Slot, args: unknown[]): unknown[] {
  if (typeof args[0] !== 'function') return args;
  const [callback, ...rest] = args as [Callback, ...unknown[]];
  switch (slot.hook) {
    case 'useEffect':
    case 'useLayoutEffect':
    case 'useInsertionEffect':
      return [watchEffect(render, slot, callback, rest[0]), ...rest];
    case 'useSyncExternalStore':
      return [watchSubscription(render, slot, callback), ...rest];
    case 'useMemo':
      return [() => (recordMemo(render, slot, rest[0]), callback()), ...rest];
    default:
      return args;
  }
}

function wrap(hook: string, original: Callback): Callback {
  const ordered = !UNORDERED.includes(hook);

  return function wrapper(...args) {
    const render = activeRender();
    if (!render) return original(...args);

    // A stack trace is slow, so an instance takes one for each hook, on its first render.
    const { slots } = render.instance;
    let slot = ordered ? slots[render.slotsUsed] : undefined;
    if (slot?.hook !== hook) slot = createSlot(hook, callersOf(wrapper, MAX_NESTING));
    if (ordered) slots[render.slotsUsed++] = slot;

    let result: unknown;
    render.inHook = true;
    try {
      result = original(...watched(render, slot, args));
    } catch (thrown) {
      // React suspends by throwing an error of its own, which starts with these words.
      const suspends = thrown instanceof Error && thrown.message.startsWith('Suspense Exception');
      if (suspends) render.event.suspended = true;
      throw thrown;
    } finally {
      render.inHook = false;
    }

    render.calls.push({ slot, args, result });
    if (!ordered) nameNewContexts(render.fiber, slot.site?.firstArgument ?? hook);
    if (hook === 'useCallback' && result === args[0] && !inStrictRun()) {
      const earlier = render.previous.find((call) => call.slot === slot);
      if (earlier && earlier.result !== result) recordMemo(render, slot, args[1]);
    }
    return result;
  };
}

/** Replaces each hook of a package with one that records the call and passes it on. */
export function wrapHooks(exports: Record<string, unknown>): void {
  for (const [name, original] of Object.entries(exports)) {
    if (/^use([A-Z]|$)/.test(name) && typeof original === 'function') {
      exports[name] = Object.defineProperty(wrap(name, original as Callback), 'name', {
        value: name,
      });
    }
  }
}
