// What the Inspector records of the components on screen.
import type { Place } from './messages';
import type { CallSite } from './source';

/** One component on screen, from its first render until it unmounts. */
export interface Instance {
  id: number;
  name: string;
  suffix: string;
  place?: Place;
  renders: number;
  strictRenders: number;
  unmounted: boolean;
  slots: Slot[];
  latestCalls: HookCall[];
}

/** A call of a custom hook. */
export interface Wrapper {
  name: string;
  /** The same for every built-in hook that is reached through this call. */
  key: string;
  variable?: string;
  place: Place;
}

/** One of a component's calls of a built-in hook, as it stays from render to render. */
export interface Slot {
  hook: string;
  place?: Place;
  site?: CallSite;
  /** The custom hooks between the component and the call, outermost first. */
  wrappers: Wrapper[];
  /** For an effect: the dependencies of the latest render, and of the latest setup. */
  rendered?: { dependencies: unknown };
  started?: { dependencies: unknown };
  /** For a store: what React is given for each `subscribe` function. */
  subscribers?: WeakMap<object, unknown>;
}

/** That call, in one render. */
export interface HookCall {
  slot: Slot;
  args: unknown[];
  result: unknown;
}
