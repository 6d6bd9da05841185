import { changedInputs, changedState, reasonForRender } from './causes';
import { record, type EventDetails } from './history';
import { callsOf, keepCalls } from './hook-calls';
import { instanceOf } from './instances';
import type { TimelineEvent } from './messages';
import type { HookCall, Instance } from './model';
import {
  callsHooks,
  inStrictRun,
  renderingFiber,
  type Dispatcher,
  type Fiber,
  type Renderer,
} from './react-internals';
import { callersOf } from './stack';

/** One call of a function component. */
export interface Render {
  fiber: Fiber;
  instance: Instance;
  event: TimelineEvent;
  /** The hook calls of the render that is on screen. */
  previous: HookCall[];
  calls: HookCall[];
  slotsUsed: number;
  inHook: boolean;
}

let active: Render | null = null;

/** The render that a hook call belongs to. One made by the server renderer has none. */
export function activeRender(): Render | null {
  return active && !active.inHook && active.fiber === renderingFiber() ? active : null;
}

export function recordRender(
  instance: Instance,
  details: Omit<EventDetails, 'kind'>,
): TimelineEvent {
  if (inStrictRun()) instance.strictRenders++;
  else instance.renders++;
  return record(instance, { kind: 'render', ...details });
}

function begin(fiber: Fiber, again: boolean): void {
  const instance = instanceOf(fiber);
  const changes = again || inStrictRun() ? [] : changedInputs(fiber);
  const reason = again ? 'during-render' : reasonForRender(fiber, changes);
  active = {
    fiber,
    instance,
    event: recordRender(instance, { reason, changes }),
    previous: fiber.alternate ? callsOf(fiber.alternate, instance) : [],
    calls: [],
    slotsUsed: 0,
    inHook: false,
  };
}

function finish({ fiber, instance, event, previous, calls }: Render): void {
  active = null;
  keepCalls(fiber, instance, calls);
  if (event.reason === 'strict' || event.reason === 'during-render') return;
  event.changes.unshift(...changedState(previous, calls));
  event.reason = reasonForRender(fiber, event.changes);
}

/** Between components, React installs a dispatcher whose hooks are all one throwing function. */
function isIdle(dispatcher: Dispatcher): boolean {
  return dispatcher !== null && dispatcher.useState === dispatcher.useEffect;
}

/**
 * React swaps its hook dispatcher just before and after it calls a component. Watching that shows
 * every call, even of a component with no hooks, and leaves the component itself untouched.
 */
export function watchRenders({ currentDispatcherRef: internals }: Renderer): void {
  let dispatcher = internals.H;

  function set(next: Dispatcher): void {
    const last = dispatcher;
    dispatcher = next;
    if (!last || !next) return;
    if (isIdle(next)) return void (active && finish(active));
    if (isIdle(last)) {
      const fiber = renderingFiber();
      if (fiber && callsHooks(fiber)) begin(fiber, false);
      return;
    }
    // React calls the component again, unless the component's own code caused this swap.
    const render = activeRender();
    if (!render || callersOf(set, 6).some(Boolean)) return;
    finish(render);
    begin(render.fiber, true);
  }

  Object.defineProperty(internals, 'H', { get: () => dispatcher, set });
}
