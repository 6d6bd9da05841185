import { useSyncExternalStore } from 'react';

/** State outside React. A change renders at once, even inside a transition. */
export interface UrgentStore<State> {
  /** The state as last set, even if React has yet to render it. */
  get: () => State;
  set: (next: State) => void;
  subscribe: (listener: () => void) => () => void;
}

export function createUrgentStore<State>(state: State): UrgentStore<State> {
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    set(next) {
      state = next;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      // The state may have changed while <Activity> was hiding the reader.
      listener();
      return () => listeners.delete(listener);
    },
  };
}

export function useUrgentStore<State>(
  store: Omit<UrgentStore<State>, 'set'>,
): State {
  return useSyncExternalStore(store.subscribe, store.get, store.get);
}
