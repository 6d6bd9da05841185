import {
  useCallback,
  useState,
  type DependencyList,
  type Dispatch,
} from 'react';
import { useLatest } from './useLatest';

/** One set of `deps`, and the state that it started with. */
interface Origin<State> {
  deps: DependencyList;
  state: State;
}

/**
 * State that starts afresh whenever `deps` change. It does so during render,
 * not in an effect, so no render pairs new `deps` with old state.
 *
 * An update belongs to the `deps` that were committed when it was made. React
 * may run an updater more than once, so make any id outside it.
 */
export function useKeyedState<State>(
  deps: DependencyList,
  start: (previous?: State) => State,
): [State, Dispatch<(state: State) => State>] {
  // Two states: one is set only during render, and the other never is. React
  // forgets a value set during render if an update to the same state is waiting
  // in a transition. With one state, every render would then start afresh.
  const [stored, setOrigin] = useState<Origin<State>>(() => ({
    deps,
    state: start(),
  }));
  const [edited, setEdited] = useState({ origin: stored, state: stored.state });

  let origin = stored;
  let state = edited.origin === origin ? edited.state : origin.state;
  if (!sameDeps(deps, origin.deps)) {
    state = start(state);
    origin = { deps, state };
    setOrigin(origin);
  }

  const committed = useLatest(origin);
  const update = useCallback(
    (updater: (state: State) => State) => {
      const origin = committed.current;
      setEdited((edited) => {
        const before = edited.origin === origin ? edited.state : origin.state;
        const state = updater(before);
        return state === before ? edited : { origin, state };
      });
    },
    [committed],
  );

  return [state, update];
}

export function sameDeps(a: DependencyList, b: DependencyList): boolean {
  return a.length === b.length && a.every((dep, i) => Object.is(dep, b[i]));
}
