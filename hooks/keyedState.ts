import {
  useCallback,
  useState,
  type DependencyList,
  type Dispatch,
} from 'react';

/**
 * State that starts afresh whenever `deps` change. It does so during render,
 * not in an effect, so no render pairs new `deps` with old state.
 */
export function useKeyedState<State>(
  deps: DependencyList,
  start: (previous?: State) => State,
): [State, Dispatch<(state: State) => State>] {
  const [stored, setStored] = useState(() => ({ deps, state: start() }));

  const update = useCallback((updater: (state: State) => State) => {
    setStored((current) => {
      const state = updater(current.state);
      return state === current.state ? current : { ...current, state };
    });
  }, []);

  const unchanged =
    deps.length === stored.deps.length &&
    deps.every((dep, index) => Object.is(dep, stored.deps[index]));
  if (unchanged) return [stored.state, update];

  const state = start(stored.state);
  setStored({ deps, state });
  return [state, update];
}
